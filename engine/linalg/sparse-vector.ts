import type { Field, Scalar } from '../field/field.ts';
import { Matrix } from './matrix.ts';

/**
 * The sum of `values[k]` times the unit vector at `indices[k]`.
 * A vector that `linalg/` returns has increasing indices and no zero value; one that it takes need not.
 */
export interface SparseVector {
  readonly indices: readonly number[];
  readonly values: readonly Scalar[];
}

export function sparseRows(A: Matrix): SparseVector[] {
  const rows = Array.from({ length: A.rows }, () => ({ indices: [] as number[], values: [] as Scalar[] }));
  A.forEachNonZero((i, j, a) => {
    rows[i].indices.push(j);
    rows[i].values.push(a);
  });
  return rows;
}

export function denseRows(field: Field, vectors: readonly SparseVector[], columns: number): Matrix {
  const A = Matrix.zero(field, vectors.length, columns);
  vectors.forEach(({ indices, values }, i) => {
    for (let k = 0; k < indices.length; k++) A.addTo(i, indices[k], values[k]);
  });
  return A;
}
