import { requireSameRing } from '../../ring/ideal.ts';
import { columnOf, PolyMatrix } from '../../ring/poly-matrix.ts';
import { tensorDegrees } from '../grading/degrees.ts';
import type { Presentation } from '../presentation.ts';

/** The Kronecker product. The indices of the second factor run fastest. */
export function kronecker(A: PolyMatrix, B: PolyMatrix): PolyMatrix {
  const { ring } = A;
  const columns = A.columns.flatMap((a) =>
    B.columns.map((b) =>
      columnOf(
        a.rows.flatMap((i, s) =>
          b.rows.map((k, t) => [i * B.rowCount + k, ring.mul(a.entries[s], b.entries[t])] as const),
        ),
      ),
    ),
  );
  return new PolyMatrix(ring, A.rowCount * B.rowCount, columns);
}

export function tensor(M: Presentation, N: Presentation): Presentation {
  const { ring } = M;
  requireSameRing(ring, N.ring, 'the factors of the tensor product');
  const relations = PolyMatrix.beside([
    kronecker(M.relations, PolyMatrix.identity(ring, N.degrees.length)),
    kronecker(PolyMatrix.identity(ring, M.degrees.length), N.relations),
  ]);
  return { ring, degrees: tensorDegrees(M.degrees, N.degrees), relations };
}
