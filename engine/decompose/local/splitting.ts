import { effort } from '../../module/local/effort.ts';
import { moveMatrix } from '../../module/local/homogenise.ts';
import { minimiseGeneratorsAtOrigin } from '../../module/local/minimise.ts';
import { basisOf, liftAtOrigin } from '../../module/local/units.ts';
import type { Presentation } from '../../module/presentation.ts';
import { withinBudget } from '../../ring/groebner/budget.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { range } from '../../support/lists.ts';
import type { Sum } from '../category.ts';
import { refine, whole, type Maps, type Splitting } from '../splitting.ts';

/** Maps that are well defined at the origin, and whose composites are multiplication by a unit. */
export interface LocalMaps extends Maps {
  readonly denominator: Polynomial;
}

export type LocalSplitting<Part> = Sum<Part, LocalMaps>;

export function withoutDenominator<Part>(splitting: Splitting<Part>): LocalSplitting<Part> {
  return { ...splitting, denominator: splitting.to.ring.one };
}

/** A splitting that was found under other weights, or after homogenising, with its maps over the ring itself. */
export function movedSplitting<Part>({ parts, to, from }: Splitting<Part>, ring: Ring): LocalSplitting<Part> {
  return withoutDenominator({ parts, to: moveMatrix(to, ring), from: moveMatrix(from, ring) });
}

export function unsplit<Part>(module: Presentation, part: Part): LocalSplitting<Part> {
  return withoutDenominator(whole(module, part));
}

/** Splits each part further. The denominators of the parts are brought to a common one. */
export function refineAtOrigin<Coarse, Fine>(
  splitting: LocalSplitting<Coarse>,
  split: (part: Coarse) => LocalSplitting<Fine>,
): LocalSplitting<Fine> {
  const { ring } = splitting.to;
  const inner = splitting.parts.map((part) => split(part));
  const units: Polynomial[] = [];
  for (const { denominator } of inner)
    if (!units.some((unit) => ring.equals(unit, denominator))) units.push(denominator);
  const product = (factors: readonly Polynomial[]): Polynomial => factors.reduce((a, b) => ring.mul(a, b), ring.one);
  const refined = refine({ ...splitting, parts: inner }, (each) => {
    const others = product(units.filter((unit) => !ring.equals(unit, each.denominator)));
    return ring.equals(others, ring.one) ? each : { ...each, to: each.to.scale(others) };
  });
  return { ...refined, denominator: product([splitting.denominator, ...units]) };
}

/** The same splitting with the small parts first. Once those are known, their copies come off the larger ones cheaply. */
export function smallestFirst(splitting: LocalSplitting<Presentation>): LocalSplitting<Presentation> {
  const { parts, to, from } = splitting;
  let end = 0;
  const sorted = parts
    .map((part) => ({ part, generators: range(end, (end += part.degrees.length)) }))
    .sort((a, b) => a.generators.length - b.generators.length);
  const order = sorted.flatMap(({ generators }) => generators);
  return {
    ...splitting,
    parts: sorted.map(({ part }) => part),
    to: to.selectRows(order),
    from: from.selectColumns(order),
  };
}

/** The module on minimal generators. It has no part if it is zero at the origin. */
export function minimised(module: Presentation): LocalSplitting<Presentation> {
  const { module: minimal, ...maps } = minimiseGeneratorsAtOrigin(module);
  return { ...maps, parts: minimal.degrees.length > 0 ? [minimal] : [] };
}

/** The module with more relations. */
export function quotient(module: Presentation, elements: PolyMatrix): Presentation {
  return { ...module, relations: PolyMatrix.beside([module.relations, elements.withoutZeroColumns()]) };
}

/** Maps N -> M -> N whose composite is invertible modulo the maximal ideal, and so invertible. */
export interface LocalRetract {
  readonly summand: Presentation;
  readonly inclusion: PolyMatrix;
  readonly projection: PolyMatrix;
}

/** Field operations. A summand has been found by now, so it gets twice what the search for it had. */
const INVERSION_BUDGET = 2e8;

/**
 * M as the sum of N and M/N, unless the composite is too large to invert. If Y / u inverts it, then
 * u - inclusion Y projection is u times a section of M/N.
 */
export function splitOff(
  module: Presentation,
  { summand, inclusion, projection }: LocalRetract,
  operations = INVERSION_BUDGET,
): LocalSplitting<Presentation> | undefined {
  const { ring, degrees, relations } = module;
  const composite = basisOf(summand.relations).reduce(multiply(projection, inclusion));
  const inverse = withinBudget(effort(ring, operations), (budget) =>
    liftAtOrigin(composite, PolyMatrix.identity(ring, composite.rowCount), summand.relations, budget),
  );
  if (!inverse) return undefined;
  const { numerator, denominator } = inverse;
  const section = basisOf(relations).reduce(multiply(inclusion, numerator));
  const identity = PolyMatrix.identity(ring, degrees.length);
  const rest = basisOf(relations).reduce(identity.scale(denominator).sub(multiply(section, projection)));
  return {
    parts: [summand, quotient(module, inclusion)],
    to: PolyMatrix.stack([projection, identity]),
    from: PolyMatrix.beside([section, rest]),
    denominator,
  };
}
