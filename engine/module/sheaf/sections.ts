import { scaleDegree } from '../../ring/grading.ts';
import type { Monomial } from '../../ring/monomials.ts';
import { columnOf, PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { range } from '../../support/lists.ts';
import { subsets } from '../../support/subsets.ts';
import { homOnGenerators } from '../constructions/hom.ts';
import { truncate } from '../constructions/truncate.ts';
import { sameLaurent } from '../invariants/hilbert-function.ts';
import { hilbertNumerator, leadTerms, numeratorOfLeads } from '../invariants/hilbert.ts';
import { prune } from '../minimal/prune.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { moduloSubmodule, presentationOf, type Subquotient } from '../subquotient.ts';
import { hasEvidentDepthTwo } from './depth.ts';
import { missingSections } from './missing-sections.ts';

export interface Sections {
  readonly module: Presentation;
  /** Set when the sections are not finitely generated: the module holds all those from this degree on. */
  readonly truncatedAt?: number;
}

/** Most modules lack only a few sections. Local duality, which resolves over the polynomial ring, is for the others. */
const EXPONENT_OF_DUALITY = 4;

/**
 * The twisted global sections of the sheaf of a module under the standard grading. They are the union of the modules
 * Hom((x_i^t), M) for M without torsion at the vertex, and M is all of them exactly when its depth is at least 2.
 *
 * If they have to be truncated, that happens in degree `latest` or before.
 */
export function twistedSections(given: Presentation, latest: number): Sections {
  let module = withoutTorsion(prune(given), (left) => parameterVariables(left.ring, leadTerms(left)));
  for (let t = 1; ; t *= 2) {
    const leads = leadTerms(module);
    if (module.degrees.length === 0 || hasEvidentDepthTwo(module, leads)) return { module };
    const variables = parameterVariables(module.ring, leads);
    const missing = t === EXPONENT_OF_DUALITY ? missingSections(module) : undefined;
    if (missing) {
      const start = Math.min(latest, missing.firstDegreeOffPoints);
      const sections = fractions(module, variables, Math.max(1, missing.lastDegree - start + 1));
      return { module: presentationOf(truncate([start], sections)), truncatedAt: start };
    }
    const larger = presentationOf(fractions(module, variables, t));
    if (sameLaurent(hilbertNumerator(larger), numeratorOfLeads(module.ring, module.degrees, leads))) return { module };
    module = larger;
  }
}

/** M modulo the elements that are supported where some variables vanish. They are asked for at each step. */
export function withoutTorsion(
  given: Presentation,
  variablesOf: (module: Presentation) => readonly number[],
): Presentation {
  const { ring } = given;
  let module = given;
  for (let t = 1; ; t *= 2) {
    const powers = variablePowers(ring, variablesOf(module), t);
    const cyclic = { ...freeModule(ring, [ring.zeroDegree]), relations: PolyMatrix.fromRows(ring, [powers]) };
    const { generators } = homOnGenerators(cyclic, module);
    if (generators.columnCount === 0) return module;
    module = prune(moduloSubmodule({ ambient: module }, { ambient: module, generators }).ambient);
  }
}

/** Variables that have no common zero on the support, but the vertex: the lead terms hold powers of all others. */
function parameterVariables({ names, monomials }: Ring, leads: readonly Monomial[][]): number[] {
  const hasPower = (ideal: Monomial[], v: number): boolean =>
    ideal.some((lead) => monomials.exponent(lead, v) === monomials.order(lead));
  return range(0, names.length).filter((v) => !leads.every((ideal) => hasPower(ideal, v)));
}

function variablePowers(ring: Ring, variables: readonly number[], t: number): Polynomial[] {
  return variables.map((v) => ring.power(ring.variable(v), t));
}

/** The sections s for which every x_i^t s lies in M, as the maps to M from the ideal of those powers. */
export function fractions(module: Presentation, variables: readonly number[], t: number): Subquotient {
  const { ring } = module;
  const powers = variablePowers(ring, variables, t);
  const koszul = subsets(powers.length, 2).map(([i, j]) =>
    columnOf([
      [i, powers[j]],
      [j, ring.neg(powers[i])],
    ]),
  );
  const relations = new PolyMatrix(ring, powers.length, koszul).withoutZeroColumns();
  const degrees = variables.map((v) => scaleDegree(ring.degrees[v], t));
  return homOnGenerators({ ring, degrees, relations }, module);
}
