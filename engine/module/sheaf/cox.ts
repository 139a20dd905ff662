import type { Degree } from '../../ring/grading.ts';
import { withinBudget, type Budget } from '../../ring/groebner/budget.ts';
import type { Target } from '../../ring/groebner/inputs.ts';
import { syzygies } from '../../ring/groebner/syzygies.ts';
import { trimIdeal } from '../../ring/ideal.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { range } from '../../support/lists.ts';
import { columnDegrees, negated } from '../grading/degrees.ts';
import { annihilator } from '../invariants/annihilator.ts';
import { sizeOf } from '../invariants/hilbert.ts';
import { prune } from '../minimal/prune.ts';
import type { Presentation } from '../presentation.ts';
import { comodule, presentSubmodule, trimColumns } from '../subquotient.ts';
import { withoutTorsion } from './sections.ts';
import { unstableLoci } from './unstable.ts';

const REFLEXIVITY_BUDGET = 2e9;

/**
 * Whether the ring may be taken as a Cox ring, for which the torus must act freely outside codimension 2.
 *
 * Under weights this is proved, together with the condition S_2, for a complete intersection. A multigraded ring is
 * taken at the user's word unless a locus that must be irrelevant contains a divisor.
 */
export function servesAsCoxRing(ring: Ring): boolean {
  if (ring.fan && ring.ideal.length === 0) return true;
  const dimensionOn = (vanishing: readonly number[]): number =>
    sizeOf(comodule({ ring, generators: vanishing.map((v) => ring.variable(v)) }).ambient).dimension;
  const dimension = dimensionOn([]);
  const variables = range(0, ring.names.length);
  const isSmall = (vanishes: (v: number) => boolean): boolean =>
    dimensionOn(variables.filter(vanishes)) <= dimension - 2;
  if (ring.heft.length > 1) return unstableLoci(ring).every((locus) => isSmall((v) => locus.includes(v)));
  const { weights } = ring.monomials;
  const equations = trimIdeal({ ring: ring.ambient, generators: ring.ideal }).generators;
  const hasSmallFixedLocus = (prime: number): boolean => isSmall((v) => weights[v] % prime !== 0);
  return (
    equations.length === variables.length - dimension &&
    dimension >= 2 &&
    [...new Set(weights.flatMap(primeDivisors))].every(hasSmallFixedLocus)
  );
}

function primeDivisors(value: number): number[] {
  const primes: number[] = [];
  for (let [rest, p] = [value, 2]; rest > 1; p = p * p > rest ? rest : p + 1) {
    if (rest % p === 0) primes.push(p);
    while (rest % p === 0) rest /= p;
  }
  return primes;
}

/**
 * The module of sections of a sheaf that is reflexive: the double dual, if the two differ only on the irrelevant locus.
 * There is none also when the test would take too long.
 */
export function reflexiveSections(module: Presentation): Presentation | undefined {
  return module.relations.isZero() ? module : withinBudget(REFLEXIVITY_BUDGET, (budget) => doubleDual(module, budget));
}

/** With K generating the dual and Z its relations, M -> M** is the map from coker A to ker Z^T that K^T induces. */
function doubleDual(M: Presentation, budget: Budget): Presentation | undefined {
  const { degrees, relations } = M;
  const kernelOfTranspose = (module: Presentation): PolyMatrix => {
    const target = { degrees: negated(columnDegrees(module.relations, module.degrees)), budget };
    return trimColumns(syzygies(module.relations.transpose(), target), { degrees: negated(module.degrees), budget });
  };
  const K = kernelOfTranspose(M);
  const dual = presentSubmodule(K, { degrees: negated(degrees), budget });
  const values = { degrees: negated(dual.degrees), budget };
  const torsion = trimColumns(syzygies(K.transpose(), values), { degrees, relations, budget });
  if (!isIrrelevant(torsion, { degrees, relations, budget })) return undefined;
  const hull = kernelOfTranspose(dual);
  const moduloImage = { ...values, relations: K.transpose() };
  const missing = trimColumns(hull, moduloImage);
  if (!isIrrelevant(missing, moduloImage)) return undefined;
  return torsion.columnCount + missing.columnCount === 0 ? M : presentSubmodule(hull, values);
}

/** Whether the submodule with these generators is supported on the unstable loci: nothing is left when saturated. */
function isIrrelevant(generators: PolyMatrix, target: Target & { degrees: readonly Degree[] }): boolean {
  if (generators.columnCount === 0) return true;
  const { ring } = generators;
  const ideal = annihilator(presentSubmodule(generators, target), target.budget);
  const support = unstableLoci(ring).reduce(
    (module, locus) => withoutTorsion(module, () => locus),
    prune(comodule(ideal).ambient),
  );
  return support.degrees.length === 0;
}
