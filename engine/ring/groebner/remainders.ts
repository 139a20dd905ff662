import type { Field } from '../../field/field.ts';
import { SparseReducer } from '../../linalg/sparse-reducer.ts';
import type { SparseVector } from '../../linalg/sparse.ts';
import type { Budget } from './budget.ts';

/**
 * The rows modulo the pivot rows, of which number i starts with a 1 in column i and has only later columns besides.
 * The columns of the remainders are counted from the first that has no pivot.
 */
export function remainders(
  field: Field,
  rows: readonly SparseVector[],
  pivotRows: readonly SparseVector[],
  columns: number,
  budget?: Budget,
): SparseVector[] {
  const reducer = new SparseReducer(field, columns);
  return rows.map((row) => {
    const before = reducer.work;
    const { indices, values } = reducer.remainder(row, pivotRows);
    budget?.spend(reducer.work - before);
    return { indices: indices.map((j) => j - pivotRows.length), values };
  });
}
