import { parsePolynomial } from './polynomial-reader.ts';
import { columnOf, PolyMatrix } from './poly-matrix.ts';
import { ZERO, type Polynomial } from './polynomial.ts';
import type { Ring } from './ring.ts';
import { formatPolynomial } from './text.ts';
import { Refusal } from '../support/errors.ts';
import { getOrCreate, range } from '../support/lists.ts';

/** A matrix by rows. Each entry is a polynomial in the input language. */
export type TextMatrix = string[][];

/** A matrix by its non-zero entries, each `[row, column, polynomial]`. */
export interface SparseTextMatrix {
  rows: number;
  columns: number;
  entries: [number, number, string][];
}

export function printSparse(matrix: PolyMatrix): SparseTextMatrix {
  const entries: SparseTextMatrix['entries'] = [];
  matrix.forEachEntry((row, column, entry) => entries.push([row, column, formatPolynomial(matrix.ring, entry)]));
  return { rows: matrix.rowCount, columns: matrix.columnCount, entries };
}

export function readMatrix(ring: Ring, rows: TextMatrix): PolyMatrix {
  if (rows.some((row) => row.length !== rows[0].length)) throw new Refusal('the rows of a matrix differ in length');
  const read = entryReader(ring);
  return PolyMatrix.build(ring, rows.length, rows[0]?.length ?? 0, (row, column) => read(rows[row][column]));
}

/** Whether a text reads as this matrix. It keeps none of what it reads. */
export function readsAs(rows: TextMatrix, matrix: PolyMatrix): boolean {
  const { ring, rowCount, columnCount } = matrix;
  if (rows.length !== rowCount || rows.some((row) => row.length !== columnCount)) return false;
  const read = entryReader(ring);
  return matrix.columns.every(({ rows: present, entries }, column) => {
    for (let row = 0, k = 0; row < rowCount; row++) {
      const text = rows[row][column];
      if (present[k] === row ? !ring.equals(read(text), entries[k++]) : text !== '0') return false;
    }
    return true;
  });
}

export function readSparse(ring: Ring, { rows, columns, entries }: SparseTextMatrix): PolyMatrix {
  const read = entryReader(ring);
  const found = range(0, columns).map(() => new Map<number, Polynomial>());
  for (const [row, column, text] of entries) {
    if (row >= rows || column >= columns) throw new Refusal(`the entry (${row}, ${column}) lies outside its matrix`);
    if (found[column].has(row)) throw new Refusal(`the entry (${row}, ${column}) is given twice`);
    found[column].set(row, read(text));
  }
  return new PolyMatrix(
    ring,
    rows,
    found.map((column) => columnOf(column)),
  );
}

/** Short entries recur, and are read once. */
function entryReader(ring: Ring): (text: string) => Polynomial {
  const known = new Map([['0', ZERO]]);
  return (text) =>
    text.length > 16 ? parsePolynomial(ring, text) : getOrCreate(known, text, () => parsePolynomial(ring, text));
}
