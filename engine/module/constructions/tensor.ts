import { requireSameRing } from '../../ring/ideal.ts';
import { columnOf, PolyMatrix } from '../../ring/poly-matrix.ts';
import { hasSigns, oddPartNegated, parityOf, signedByLength } from '../../ring/skew.ts';
import { tensorDegrees } from '../grading/degrees.ts';
import { generatorParities } from '../grading/skew-lengths.ts';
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

const TENSOR = 'A tensor product, Hom, Ext or Tor';

function isEven({ ring, columns }: PolyMatrix): boolean {
  return !hasSigns(ring) || columns.every(({ entries }) => entries.every((f) => parityOf(ring, f) === 0));
}

/** A tensor the identity of N. By Koszul's rule, an odd entry of A gets a sign at an odd generator of N. */
export function timesIdentity(A: PolyMatrix, N: Presentation): PolyMatrix {
  const { ring } = A;
  const size = N.degrees.length;
  const product = kronecker(A, PolyMatrix.identity(ring, size));
  if (isEven(A)) return product;
  const parities = generatorParities(N, TENSOR);
  const columns = product.columns.map((column, j) =>
    parities[j % size] === 0 ? column : { ...column, entries: column.entries.map((f) => oddPartNegated(ring, f)) },
  );
  return new PolyMatrix(ring, product.rowCount, columns);
}

/** The identity of M tensor a map. By the same rule, the odd part of the map gets a sign at an odd generator of M. */
export function identityTimes(
  M: Presentation,
  target: Presentation,
  source: Presentation,
  map: PolyMatrix,
): PolyMatrix {
  const { ring } = M;
  if (isEven(M.relations)) return kronecker(PolyMatrix.identity(ring, M.degrees.length), map);
  const [own, rows, columns] = [M, target, source].map((module) => generatorParities(module, TENSOR));
  const signed = map.columns.map((column, j) => ({
    ...column,
    entries: column.entries.map((f, k) =>
      signedByLength(ring, f, (length) => (length + rows[column.rows[k]] + columns[j]) % 2 === 1),
    ),
  }));
  const blocks = [map, new PolyMatrix(ring, map.rowCount, signed)];
  return PolyMatrix.diagonal(
    ring,
    own.map((parity) => blocks[parity]),
  );
}

export function tensor(M: Presentation, N: Presentation): Presentation {
  const { ring } = M;
  requireSameRing(ring, N.ring, 'the factors of the tensor product');
  const relations = PolyMatrix.beside([
    timesIdentity(M.relations, N),
    kronecker(PolyMatrix.identity(ring, M.degrees.length), N.relations),
  ]);
  return { ring, degrees: tensorDegrees(M.degrees, N.degrees), relations };
}
