import type { Field, Scalar } from '../field/field.ts';
import { complement } from '../support/lists.ts';
import { zeroEntries } from './entries.ts';
import type { Entries, Reduction, Table } from './entries.ts';

/** The schoolbook product in the field's own operations, for small or very sparse matrices. */
export function plainProduct(field: Field, A: Table, B: Table): Entries {
  const n = B.columns;
  const product = zeroEntries(field, A.rows * n) as Scalar[];
  for (let k = 0; k < A.columns; k++) {
    let support: number[] | undefined;
    for (let i = 0; i < A.rows; i++) {
      const a = A.entries[i * A.columns + k];
      if (field.isZero(a)) continue;
      support ??= nonZeroPlaces(field, B.entries, k * n, n);
      for (const j of support) product[i * n + j] = field.add(product[i * n + j], field.mul(a, B.entries[k * n + j]));
    }
  }
  return product;
}

/** The number of multiplications in `plainProduct`. */
export function plainWork(field: Field, A: Table, B: Table): number {
  let work = 0;
  for (let k = 0; k < A.columns; k++) {
    let [left, right] = [0, 0];
    for (let i = 0; i < A.rows; i++) if (!field.isZero(A.entries[i * A.columns + k])) left++;
    for (let j = 0; j < B.columns && left > 0; j++) if (!field.isZero(B.entries[k * B.columns + j])) right++;
    work += left * right;
  }
  return work;
}

/** Gauss-Jordan elimination in the field's own operations, for small matrices. */
export function plainReduction(field: Field, { rows, columns, entries }: Table): Reduction {
  const work = Array.from({ length: rows }, (_, i) => entries.slice(i * columns, (i + 1) * columns) as Scalar[]);
  const pivots: number[] = [];
  for (let column = 0; column < columns && pivots.length < rows; column++) {
    const rank = pivots.length;
    const found = work.findIndex((row, i) => i >= rank && !field.isZero(row[column]));
    if (found < 0) continue;
    [work[rank], work[found]] = [work[found], work[rank]];
    clearColumn(field, work, work[rank], column);
    pivots.push(column);
  }
  const free = complement(pivots, columns);
  const tail = zeroEntries(field, pivots.length * free.length) as Scalar[];
  pivots.forEach((_, i) => free.forEach((column, j) => (tail[i * free.length + j] = work[i][column])));
  return { pivots, tail };
}

function clearColumn(field: Field, rows: Scalar[][], pivotRow: Scalar[], column: number): void {
  const support = nonZeroPlaces(field, pivotRow, 0, pivotRow.length);
  const inverse = field.inv(pivotRow[column]);
  for (const j of support) pivotRow[j] = field.mul(inverse, pivotRow[j]);
  for (const row of rows) {
    const factor = row[column];
    if (row === pivotRow || field.isZero(factor)) continue;
    for (const j of support) row[j] = field.sub(row[j], field.mul(factor, pivotRow[j]));
  }
}

function nonZeroPlaces(field: Field, entries: Entries, start: number, length: number): number[] {
  const places: number[] = [];
  for (let j = 0; j < length; j++) if (!field.isZero(entries[start + j])) places.push(j);
  return places;
}
