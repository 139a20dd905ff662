import type { Scalar } from '../field/field.ts';
import { Matrix } from '../linalg/matrix.ts';
import { range } from '../support/lists.ts';
import type { Monomial } from './monomials.ts';
import { columnAlong, PolyMatrix } from './poly-matrix.ts';
import { constantTerm, ZERO, type Polynomial } from './polynomial.ts';
import type { Ring } from './ring.ts';

/** Some rows of a matrix, with all monomials that occur in them. */
export interface Band {
  readonly rows: readonly number[];
  readonly monomials: readonly Monomial[];
}

/** The coefficients of a band, with a row for each column and a column for each pair (row, monomial). */
export function coefficientRows(matrix: PolyMatrix, { rows, monomials }: Band): Matrix {
  const coefficients = Matrix.zero(matrix.ring.field, matrix.columnCount, rows.length * monomials.length);
  const starts = new Int32Array(matrix.rowCount).fill(-1);
  rows.forEach((row, index) => (starts[row] = index * monomials.length));
  const positions = new Map(monomials.map((monomial, index) => [monomial, index]));
  matrix.columns.forEach(({ rows: present, entries }, column) => {
    for (let k = 0; k < present.length; k++) {
      const start = starts[present[k]];
      const entry = entries[k];
      for (let t = 0; start >= 0 && t < entry.monomials.length; t++) {
        const position = entry.monomials === monomials ? t : (positions.get(entry.monomials[t]) as number);
        coefficients.set(column, start + position, entry.coefficients[t]);
      }
    }
  });
  return coefficients;
}

/** The polynomial whose coefficients stand in a row from column `start` on. The monomials must be descending. */
export function readPolynomial(matrix: Matrix, row: number, start: number, basis: readonly Monomial[]): Polynomial {
  const { field } = matrix;
  let count = 0;
  for (let t = 0; t < basis.length; t++) if (!field.isZero(matrix.get(row, start + t))) count++;
  if (count === 0) return ZERO;
  const monomials = count === basis.length ? undefined : new Array<Monomial>(count);
  const coefficients = new Array<Scalar>(count);
  for (let t = 0, next = 0; next < count; t++) {
    const coefficient = matrix.get(row, start + t);
    if (field.isZero(coefficient)) continue;
    if (monomials) monomials[next] = basis[t];
    coefficients[next++] = coefficient;
  }
  return { monomials: monomials ?? basis, coefficients };
}

/** The value of a matrix at the origin. */
export function constantPart(matrix: PolyMatrix): Matrix {
  const values = Matrix.zero(matrix.ring.field, matrix.rowCount, matrix.columnCount);
  matrix.forEachEntry((row, column, entry) => {
    const value = constantTerm(entry);
    if (value !== undefined) values.set(row, column, value);
  });
  return values;
}

export function constantMatrix(ring: Ring, values: Matrix): PolyMatrix {
  const rows = range(0, values.rows);
  const columns = range(0, values.columns).map((j) => columnAlong(rows, (row) => ring.constant(values.get(row, j))));
  return new PolyMatrix(ring, values.rows, columns);
}
