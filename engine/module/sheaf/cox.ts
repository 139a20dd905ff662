import { GroebnerBasis } from '../../ring/groebner/basis.ts';
import { withinBudget, type Budget } from '../../ring/groebner/budget.ts';
import { syzygies } from '../../ring/groebner/syzygies.ts';
import { trimIdeal } from '../../ring/ideal.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { range } from '../../support/lists.ts';
import { columnDegrees, negated } from '../degrees.ts';
import { sizeOf } from '../hilbert.ts';
import type { Presentation } from '../presentation.ts';
import { comodule, presentSubmodule, trimColumns } from '../subquotient.ts';

const REFLEXIVITY_BUDGET = 2e9;

export function isStandardGraded(ring: Ring): boolean {
  return ring.degrees.every((degree) => degree.length === 1 && degree[0] === 1);
}

/**
 * Whether the ring may be taken as a Cox ring, for which the torus must act freely outside codimension 2.
 *
 * Under weights this is proved, together with the condition S_2, for a complete intersection. A multigraded ring is
 * taken at the user's word unless the unstable locus of one of its gradings contains a divisor.
 */
export function servesAsCoxRing(ring: Ring): boolean {
  const dimensionOn = (vanishing: readonly number[]): number =>
    sizeOf(comodule({ ring, generators: vanishing.map((v) => ring.variable(v)) }).ambient).dimension;
  const dimension = dimensionOn([]);
  const variables = range(0, ring.names.length);
  const isSmall = (vanishes: (v: number) => boolean): boolean =>
    dimensionOn(variables.filter(vanishes)) <= dimension - 2;
  if (ring.heft.length > 1) {
    const oneSided = range(0, ring.heft.length).filter((k) => ring.degrees.every((degree) => degree[k] >= 0));
    return oneSided.every((k) => ring.degrees.every((d) => d[k] === 0) || isSmall((v) => ring.degrees[v][k] > 0));
  }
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

/** False also when the test would take too long. */
export function isKnownReflexive(module: Presentation): boolean {
  return (
    module.relations.isZero() || withinBudget(REFLEXIVITY_BUDGET, (budget) => isReflexive(module, budget)) === true
  );
}

/** With K generating the dual and Z its relations, M -> M** is the map from coker A to ker Z^T that K^T induces. */
function isReflexive(M: Presentation, budget: Budget): boolean {
  const { degrees, relations } = M;
  const kernelOfTranspose = (module: Presentation): PolyMatrix => {
    const target = { degrees: negated(columnDegrees(module.relations, module.degrees)), budget };
    return trimColumns(syzygies(module.relations.transpose(), target), { degrees: negated(module.degrees), budget });
  };
  const K = kernelOfTranspose(M);
  const dual = presentSubmodule(K, { degrees: negated(degrees), budget });
  const values = { degrees: negated(dual.degrees), budget };
  return (
    new GroebnerBasis(relations, { degrees, budget }).contains(syzygies(K.transpose(), values)) &&
    new GroebnerBasis(K.transpose(), values).contains(kernelOfTranspose(dual))
  );
}
