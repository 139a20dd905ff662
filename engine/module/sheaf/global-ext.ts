import { range } from '../../support/lists.ts';
import { ext } from '../constructions/hom.ts';
import { standardHilbertFunction } from '../invariants/hilbert-function.ts';
import { hilbertNumerator } from '../invariants/hilbert.ts';
import { localCohomology } from '../invariants/local-cohomology.ts';
import type { Presentation } from '../presentation.ts';
import { presentationOf } from '../subquotient.ts';
import { tail } from './tails.ts';

/**
 * The dimension of Ext^i between the sheaves of two modules under the standard grading. It is degree 0 of Ext^i(M', N) for
 * a truncation M' of M (as in Smith, Computing global extension modules).
 *
 * The two differ by the H^j_m(N) in the degrees of term k of a resolution of M', for j + k = i and i + 1. If M' starts in
 * degree r, that term starts in degree r + k, so it is enough that H^j_m(N) ends before r + max(0, i - j).
 */
export function globalExtDimension(i: number, M: Presentation, N: Presentation): bigint {
  const n = M.ring.names.length;
  const { dual } = localCohomology(N);
  const bounds = range(0, i + 2).flatMap((j) => dual(j).map(({ degree }) => -n - degree[0] - Math.max(0, i - j) + 1));
  const start = bounds.reduce((a, b) => Math.max(a, b), -Infinity);
  const source = M.degrees.some(([degree]) => degree < start) ? tail(M, start) : M;
  return standardHilbertFunction(hilbertNumerator(presentationOf(ext(i, source, N))), n, 0);
}
