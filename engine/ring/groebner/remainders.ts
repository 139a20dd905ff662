import type { Field } from '../../field/field.ts';
import { inverse } from '../../linalg/echelon.ts';
import { sparseReducer } from '../../linalg/sparse-reducer.ts';
import { denseRows, sparseRows, type SparseVector } from '../../linalg/sparse.ts';
import { present } from '../../support/errors.ts';
import type { Budget } from './budget.ts';

/** How many multiplications the dense kernels do in the time of one sparse one. */
const DENSE_ADVANTAGE = 50;
const PIVOTS_PER_BLOCK = 192;
const LARGEST_DENSE_SIZE = 2 ** 26;
const LEAST_SAMPLE = 4;

/**
 * The rows modulo the pivot rows, of which number i starts with a 1 in column i and has only later columns besides.
 * The columns of the remainders are counted from the first that has no pivot.
 *
 * Rows are reduced one by one until their average cost shows that the dense kernels will be quicker for the rest. In
 * characteristic 0 they never are: the inverses of the blocks have far longer entries than the remainders.
 */
export function remainders(
  field: Field,
  rows: readonly SparseVector[],
  pivotRows: readonly SparseVector[],
  columns: number,
  budget?: Budget,
): SparseVector[] {
  const reducer = sparseReducer(field, columns);
  const area = pivotRows.length * (columns - pivotRows.length / 2);
  const found: SparseVector[] = [];
  for (const row of rows) {
    const left = Math.min(rows.length - found.length, Math.ceil(LARGEST_DENSE_SIZE / columns));
    const denseCost = area * (1 + left / DENSE_ADVANTAGE) + left * columns;
    if (field.order && found.length >= LEAST_SAMPLE && (reducer.work / found.length) * left > denseCost) {
      for (let start = found.length; start < rows.length; start += left) {
        budget?.spend(denseCost);
        for (const each of denseRemainders(field, rows.slice(start, start + left), pivotRows, columns))
          found.push(each);
      }
      break;
    }
    const before = reducer.work;
    const { indices, values } = reducer.remainder(row, pivotRows);
    budget?.spend(reducer.work - before);
    found.push({ indices: indices.map((j) => j - pivotRows.length), values });
  }
  return found;
}

/** Clears the pivot columns a block at a time. Each block of pivot rows starts with a triangular matrix. */
function denseRemainders(
  field: Field,
  rows: readonly SparseVector[],
  pivotRows: readonly SparseVector[],
  columns: number,
): SparseVector[] {
  let rest = denseRows(field, rows, columns);
  for (let start = 0; start < pivotRows.length; start += PIVOTS_PER_BLOCK) {
    const size = Math.min(PIVOTS_PER_BLOCK, pivotRows.length - start);
    const shifted = pivotRows
      .slice(start, start + size)
      .map(({ indices, values }) => ({ indices: indices.map((j) => j - start), values }));
    const block = denseRows(field, shifted, rest.columns);
    const factors = rest
      .block(0, 0, rest.rows, size)
      .mul(present(inverse(block.block(0, 0, size, size)), 'a triangular inverse'));
    const width = rest.columns - size;
    rest = rest.block(0, size, rest.rows, width).sub(factors.mul(block.block(0, size, size, width)));
  }
  return sparseRows(rest);
}
