import type { Laurent } from '../../ring/hilbert-numerator.ts';
import { range } from '../../support/lists.ts';
import { binomialPolynomial, standardHilbertFunction } from '../invariants/hilbert-function.ts';
import { localCohomology } from '../invariants/local-cohomology.ts';
import type { Presentation } from '../presentation.ts';

/**
 * The dimension of H^i of the sheaf of a module under the standard grading in n variables, twisted by d.
 *
 * By local duality, degree d of the local cohomology H^j_m(M) is dual to degree -n - d of Ext^(n-j)(M, S). For i > 0 that
 * of j = i + 1 is H^i, and the sections are M_d without H^0_m and with H^1_m.
 */
export function cohomologyDimension(i: number, module: Presentation, d = 0): bigint {
  const n = module.ring.names.length;
  if (i < 0 || i >= n || module.degrees.length === 0) return 0n;
  const { numerator, dual } = localCohomology(module);
  const local = (j: number): bigint => standardHilbertFunction(dual(j), n, -n - d);
  return i > 0 ? local(i + 1) : standardHilbertFunction(numerator, n, d) - local(0) + local(1);
}

/**
 * The first and last of the twists in which the cohomology changes its pattern. Above them there are only sections, and
 * below them each row is a polynomial.
 */
export function tellingTwists(module: Presentation): [number, number] {
  const n = module.ring.names.length;
  const { dimension, dual } = localCohomology(module);
  const lowest = module.degrees.reduce((least, [degree]) => Math.min(least, degree), Infinity);
  // A series with the numerator T^a + .. + T^b starts in degree a, and is a polynomial beyond degree b - n.
  const ends = range(2, dimension + 1).flatMap((j) => {
    const degrees = dual(j).map(({ degree }) => degree[0]);
    return degrees.length === 0
      ? []
      : [-n - Math.min(...degrees), ...(j < dimension ? [0 - Math.max(...degrees)] : [])];
  });
  return [Math.min(lowest, ...ends) - 1, Math.max(lowest, ...ends) + 2];
}

/**
 * The Chern classes c_0, .., c_(n-1) of a sheaf on the projective space of n variables, as multiples of the powers of a
 * hyperplane h. Each term T^d of the numerator of its Hilbert series is an O(-d) in a resolution, with the class 1 - d h.
 */
export function chernClasses(numerator: Laurent, n: number): bigint[] {
  return numerator.reduce(
    (classes, { degree: [d], coefficient }) => {
      const factor = range(0, n).map((k) => binomialPolynomial(coefficient, k) * BigInt(-d) ** BigInt(k));
      return classes.map((_, i) => range(0, i + 1).reduce((sum, k) => sum + factor[k] * classes[i - k], 0n));
    },
    range(0, n).map((i) => BigInt(i === 0)),
  );
}
