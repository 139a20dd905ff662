import { laurentSum, type Laurent } from '../../ring/hilbert-numerator.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import { getOrCreate } from '../../support/lists.ts';
import { Resolution } from '../constructions/resolution.ts';
import { transposeMap } from '../homomorphism.ts';
import { overPolynomialRing } from '../invariants/betti.ts';
import { standardHilbertFunction } from '../invariants/hilbert-function.ts';
import { hilbertNumerator } from '../invariants/hilbert.ts';
import { shifted, type Presentation } from '../presentation.ts';
import { cokernel } from '../subquotient.ts';

/** The numerator of the Hilbert series of Ext^c(M, S), for the polynomial ring S. */
type ExtSeries = (c: number) => Laurent;

/** Twists share their relations, and so the work. */
const known = new WeakMap<PolyMatrix, Map<string, ExtSeries>>();

function extSeries(module: Presentation): ExtSeries {
  const resolution = new Resolution(overPolynomialRing(module));
  const quotients = new Map<number, Laurent>();
  const quotient = (c: number): Laurent =>
    getOrCreate(quotients, c, () => hilbertNumerator(cokernel(transposeMap(resolution.differential(c))).ambient));
  // Ext^c is the kernel of the map from the cokernel at step c onto the image at step c + 1.
  return (c) => {
    const free = resolution.term(c + 1).degrees.map(([degree]) => ({ degree: [0 - degree], coefficient: -1n }));
    return laurentSum([...quotient(c), ...quotient(c + 1), ...free]);
  };
}

/**
 * The dimension of H^i of the sheaf of a module under the standard grading in n variables.
 *
 * By local duality, degree 0 of the local cohomology H^j_m(M) is dual to degree -n of Ext^(n-j)(M, S). For i > 0 that of
 * j = i + 1 is H^i, and the sections are M_0 without H^0_m and with H^1_m.
 */
export function cohomologyDimension(i: number, module: Presentation): bigint {
  const n = module.ring.names.length;
  if (i < 0 || i >= n || module.degrees.length === 0) return 0n;
  const [[shift]] = module.degrees;
  const untwisted = shifted(module, [-shift]);
  const alike = getOrCreate(known, module.relations, () => new Map());
  const at = getOrCreate(alike, untwisted.degrees.join(), () => extSeries(untwisted));
  const local = (j: number): bigint => standardHilbertFunction(at(n - j), n, shift - n);
  return i > 0 ? local(i + 1) : standardHilbertFunction(hilbertNumerator(module), n, 0) - local(0) + local(1);
}
