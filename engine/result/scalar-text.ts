import type { Field, Scalar } from '../field/field.ts';
import { readScalar } from '../field/read-scalar.ts';
import { Matrix } from '../linalg/matrix.ts';
import type { SparseTextMatrix, TextMatrix } from '../ring/text-matrix.ts';
import { Refusal } from '../support/errors.ts';
import { getOrCreate, range } from '../support/lists.ts';

export function printScalars(field: Field, values: readonly Scalar[]): string[] {
  return values.map((value) => field.format(value));
}

export function readScalars(field: Field, words: readonly string[]): Scalar[] {
  const known = new Map<string, Scalar | undefined>();
  return words.map((word) => {
    const value = getOrCreate(known, word, () => readScalar(field, word));
    if (value === undefined) throw new Refusal(`"${word}" is not an element of ${field.name}`);
    return value;
  });
}

export function printRows(matrix: Matrix): TextMatrix {
  return range(0, matrix.rows).map((i) => printScalars(matrix.field, matrix.row(i)));
}

export function readRows(field: Field, rows: TextMatrix, columns: number): Matrix {
  if (rows.some((row) => row.length !== columns)) throw new Refusal('a row has the wrong length');
  const values = rows.map((row) => readScalars(field, row));
  return Matrix.fromRows(field, values, columns);
}

export function printSquare(matrix: Matrix): SparseTextMatrix {
  const entries: SparseTextMatrix['entries'] = [];
  matrix.forEachNonZero((row, column, value) => entries.push([row, column, matrix.field.format(value)]));
  return { rows: matrix.rows, columns: matrix.columns, entries };
}

export function readSquare(field: Field, { rows, columns, entries }: SparseTextMatrix, size: number): Matrix {
  if (rows !== size || columns !== size || entries.some(([row, column]) => row >= size || column >= size)) {
    throw new Refusal('a matrix has the wrong shape');
  }
  const matrix = Matrix.zero(field, size, size);
  const words = entries.map((entry) => entry[2]);
  readScalars(field, words).forEach((value, k) => matrix.addTo(entries[k][0], entries[k][1], value));
  return matrix;
}
