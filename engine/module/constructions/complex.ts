import { exterior } from '../../ring/determinants.ts';
import { addDegrees, type Degree } from '../../ring/grading.ts';
import { columnOf, PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { requireEven } from '../../ring/skew.ts';
import type { Homomorphism } from '../homomorphism.ts';
import { prune } from '../minimal/prune.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { cokernel, kernelOfMap, type Subquotient } from '../subquotient.ts';
import { Resolution } from './resolution.ts';
import { tensor, timesIdentity } from './tensor.ts';

/** The kernel of the second map modulo the image of the first. Their composite must be zero. */
export function homology(into: Homomorphism, onwards: Homomorphism): Subquotient {
  return kernelOfMap({ ...onwards, source: cokernel(into).ambient });
}

/** The tensor product of a map and the identity of N. */
export function tensorWith({ target, source, matrix }: Homomorphism, N: Presentation): Homomorphism {
  return { target: tensor(target, N), source: tensor(source, N), matrix: timesIdentity(matrix, N) };
}

/** The homology of F tensor N, for a free resolution F of M that is exact at every point. */
export function tor(i: number, M: Presentation, N: Presentation): Subquotient {
  if (i === 0) return { ambient: tensor(M, N) };
  const [resolution, coefficients] = [new Resolution(M, undefined, 'everywhere'), prune(N)];
  const [into, onwards] = [i + 1, i].map((n) => tensorWith(resolution.differential(n), coefficients));
  return homology(into, onwards);
}

/** The map from term n to term n - 1 of the Koszul complex on some elements of these degrees. */
export function koszulMap(
  ring: Ring,
  elements: readonly Polynomial[],
  degrees: readonly Degree[],
  n: number,
): Homomorphism {
  requireEven(ring, elements, 'A Koszul complex');
  const [rows, columns] = [n - 1, n].map((k) => exterior.basis(elements.length, k));
  const positions = new Map(rows.map((subset, row) => [subset.join(), row]));
  const images = columns.map((subset) =>
    columnOf(
      subset.map((j, k) => [
        positions.get(subset.toSpliced(k, 1).join()) as number,
        k % 2 === 0 ? elements[j] : ring.neg(elements[j]),
      ]),
    ),
  );
  const term = (basis: number[][]): Presentation =>
    freeModule(
      ring,
      basis.map((subset) => subset.reduce((total, j) => addDegrees(total, degrees[j]), ring.zeroDegree)),
    );
  return { target: term(rows), source: term(columns), matrix: new PolyMatrix(ring, rows.length, images) };
}
