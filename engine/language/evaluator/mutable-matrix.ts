import { matrixMap } from '../../module/homomorphism.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { range } from '../../support/lists.ts';
import { asIndex, mismatch, requireField } from './expect.ts';
import { elementIn } from './promotion.ts';
import { elementValue, matrixValue, type MatrixValue, type MutableMatrixValue, type Value } from './values.ts';

export function mutableOf(matrix: PolyMatrix): MutableMatrixValue {
  const { ring, rowCount, columnCount } = matrix;
  const rows = range(0, rowCount).map((i) => range(0, columnCount).map((j) => matrix.get(i, j)));
  return { kind: 'mutable matrix', ring, rows, columnCount };
}

/** The entries as they are now. */
export function frozen({ ring, rows, columnCount }: MutableMatrixValue): MatrixValue {
  return matrixValue(matrixMap(PolyMatrix.fromRows(ring, rows, columnCount)));
}

function placeIn({ rows, columnCount }: MutableMatrixValue, index: Value): [number, number] {
  if (index.kind !== 'sequence' || index.items.length !== 2) throw mismatch('a row and a column, as in A_(0,1)', index);
  return [asIndex(index.items[0], rows.length), asIndex(index.items[1], columnCount)];
}

export function entryAt(matrix: MutableMatrixValue, index: Value): Value {
  const [row, column] = placeIn(matrix, index);
  return elementValue(matrix.ring, matrix.rows[row][column]);
}

/** `A_(i, j) = f`. */
export function setEntry(matrix: Value, index: Value, value: Value): Value {
  if (matrix.kind !== 'mutable matrix') throw mismatch('a mutableMatrix, since no other matrix can be changed', matrix);
  const [row, column] = placeIn(matrix, index);
  if (value.kind === 'number' && typeof value.value !== 'bigint') requireField(matrix.ring);
  matrix.rows[row][column] = elementIn(matrix.ring, value);
  return value;
}
