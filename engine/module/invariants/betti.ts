import { compareDegrees, degreeKey, type Degree } from '../../ring/grading.ts';
import type { Ideal } from '../../ring/ideal.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { requireCommutative } from '../../ring/skew.ts';
import { groupBy, sumOf } from '../../support/lists.ts';
import { homology } from '../constructions/complex.ts';
import { homOfMap } from '../constructions/hom.ts';
import { Resolution } from '../constructions/resolution.ts';
import type { Presentation } from '../presentation.ts';
import { isZeroModule } from '../submodules.ts';
import { comodule, moduloIdeal } from '../subquotient.ts';

/** Term `step` of a complex has `count` generators of this degree. */
export interface BettiNumber {
  readonly step: number;
  readonly degree: Degree;
  readonly weight: number;
  readonly count: number;
}

/** From the degrees of the generators of the terms of one or more complexes, by step and then by weight. */
export function bettiNumbers(ring: Ring, terms: readonly (readonly [number, readonly Degree[]])[]): BettiNumber[] {
  return collectBettiNumbers(
    terms.flatMap(([step, degrees]) =>
      degrees.map((degree) => ({ step, degree, weight: ring.weightOf(degree), count: 1 })),
    ),
  );
}

/** With those of one step and one degree added up. */
export function collectBettiNumbers(numbers: readonly BettiNumber[]): BettiNumber[] {
  const groups = groupBy(numbers, ({ step, degree }) => `${step} ${degreeKey(degree)}`);
  return Array.from(groups.values(), (group) => ({ ...group[0], count: sumOf(group, ({ count }) => count) }))
    .filter(({ count }) => count !== 0)
    .sort((a, b) => a.step - b.step || a.weight - b.weight || compareDegrees(a.degree, b.degree));
}

/** The same module over the polynomial ring of which its ring is a quotient. */
export function overPolynomialRing({ ring, degrees, relations }: Presentation): Presentation {
  requireCommutative(ring, 'A resolution over the polynomial ring, from which depth, pdim and regularity are read,');
  const S = ring.ambient;
  const identity = PolyMatrix.identity(S, degrees.length);
  const own = new PolyMatrix(S, degrees.length, relations.columns);
  return { ring: S, degrees, relations: PolyMatrix.beside([own, ...ring.ideal.map((f) => identity.scale(f))]) };
}

/** The Betti numbers over the polynomial ring of the sum of some graded modules. */
export function ambientBettiNumbers(ring: Ring, blocks: Iterable<Presentation>): BettiNumber[] {
  const terms: [number, readonly Degree[]][] = [];
  for (const block of blocks) {
    const resolution = new Resolution(overPolynomialRing(block));
    for (let n = 0; resolution.term(n).degrees.length > 0; n++) terms.push([n, resolution.term(n).degrees]);
  }
  return bettiNumbers(ring, terms);
}

/** The last row of the table, and -Infinity for an empty one. */
export function regularity(numbers: readonly BettiNumber[]): number {
  return numbers.reduce((most, { step, weight }) => Math.max(most, weight - step), -Infinity);
}

/**
 * The length of a longest sequence in I that is regular on M, and Infinity if I M = M. It is the first i with
 * Ext^i(S/I, M) not zero, for which the polynomial ring S serves as well as its quotient.
 */
export function depthOn(I: Ideal, M: Presentation): number {
  if (isZeroModule(moduloIdeal({ ambient: M }, I))) return Infinity;
  const resolution = new Resolution(overPolynomialRing(comodule(I).ambient), undefined, 'everywhere');
  const coefficients = overPolynomialRing(M);
  for (let i = 0; ; i++) {
    const [into, onwards] = [i, i + 1].map((n) => homOfMap(resolution.differential(n), coefficients));
    if (!isZeroModule(homology(into, onwards))) return i;
  }
}
