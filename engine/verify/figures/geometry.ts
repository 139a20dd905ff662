import type { ModuleSubject } from '../../module/blocks.ts';
import { hilbertNumerator } from '../../module/invariants/hilbert.ts';
import { localCohomology, localCohomologyOfRing } from '../../module/invariants/local-cohomology.ts';
import { isLocallyFree } from '../../module/invariants/locally-free.ts';
import type { Presentation } from '../../module/presentation.ts';
import { chernClasses, cohomologyDimension, tellingTwists } from '../../module/sheaf/cohomology.ts';
import { isCut } from '../../module/sheaf/tails.ts';
import { coxCohomologyDimension } from '../../module/toric/of-grading.ts';
import type { Identity } from '../../result/identity.ts';
import { isStandardGraded, type Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';

type Table = NonNullable<Identity['cohomology']>;
export type Figures = Omit<Identity, 'names'>;

/** A table has at most so many twists, and reaches out to the twist 0 if it then has no more than the second number. */
export const WIDEST_TABLE = 25;
const WIDEST_TABLE_WITH_ZERO = 12;

/** How each figure of a minimally presented summand is computed, the cheapest first. It has none where that gives nothing. */
export function figuresOf(
  module: Presentation,
  { setting, truncatedAt }: Pick<ModuleSubject, 'setting' | 'truncatedAt'>,
): { [Key in keyof Figures]-?: () => Figures[Key] } {
  const { ring, degrees } = module;
  const isSheaf = setting === 'sheaf';
  const onProj = isSheaf && isStandardGraded(ring);
  // Over an Artinian ring every module has the first two properties.
  const hasMeaning = (): boolean => (onProj || setting === 'graded') && !ring.isSkew && dimensionOf(ring) > 0;
  const isWhole = (): boolean => hasMeaning() && (truncatedAt === undefined || !isCut(module, truncatedAt));
  const isMaximal = (): boolean => {
    const local = localCohomology(module);
    return local.dimension === dimensionOf(ring) && local.isCohenMacaulay();
  };
  const isUlrich = (): boolean =>
    localCohomology(module).multiplicity === BigInt(degrees.length) &&
    (!isSheaf || new Set(degrees.map(String)).size === 1) &&
    isMaximal();
  return {
    chernClasses: () =>
      onProj && ring.ideal.length === 0
        ? exactly(chernClasses(hilbertNumerator(module), ring.names.length).slice(1))
        : undefined,
    maximalCohenMacaulay: () => (isWhole() ? isMaximal() : undefined),
    ulrich: () => (isWhole() && isStandardGraded(ring) ? isUlrich() : undefined),
    cohomology: () => {
      if (!isSheaf) return undefined;
      return onProj ? cohomologyTable(module, ...shownTwists(module)) : untwistedCohomology(module);
    },
    locallyFree: () => (hasMeaning() ? isLocallyFree(module) : undefined),
  };
}

function dimensionOf(ring: Ring): number {
  return localCohomologyOfRing(ring).dimension;
}

function exactly(values: readonly bigint[]): number[] | undefined {
  const numbers = values.map(Number);
  return numbers.every(Number.isSafeInteger) ? numbers : undefined;
}

function shownTwists(module: Presentation): [number, number] {
  const [first, last] = tellingTwists(module);
  const [from, to] = [Math.min(first, 0), Math.max(last, 0)];
  return to - from < WIDEST_TABLE_WITH_ZERO ? [from, to] : [Math.max(first, last - WIDEST_TABLE + 1), last];
}

/** Over a Cox ring the twists form a lattice, so the table has only the sheaf itself, if the grading fixes the variety. */
function untwistedCohomology(module: Presentation): Table | undefined {
  const { ring } = module;
  try {
    const indices = range(0, dimensionOf(ring) - ring.heft.length + 1);
    return { from: 0, rows: indices.map((i) => [coxCohomologyDimension(i, module)]) };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function cohomologyTable(module: Presentation, from: number, to: number): Table | undefined {
  const rows = range(0, dimensionOf(module.ring)).map((i) =>
    exactly(range(from, to + 1).map((d) => cohomologyDimension(i, module, d))),
  );
  return rows.every((row) => row !== undefined) ? { from, rows } : undefined;
}
