import type { Scalar } from '../field/field.ts';
import { Matrix } from '../linalg/matrix.ts';
import { invariant } from '../support/errors.ts';
import { range } from '../support/lists.ts';
import { ONE, type Monomial } from './monomials.ts';
import { columnAlong, PolyMatrix } from './poly-matrix.ts';
import { constantTerm, isZero, ZERO, type Polynomial } from './polynomial.ts';
import type { Ring } from './ring.ts';

/** Some rows of a matrix, with all monomials that occur in them. */
export interface Band {
  readonly rows: readonly number[];
  readonly monomials: readonly Monomial[];
}

let places = new Int32Array(256);

/** The position of each of these monomials, by its number. It holds until the next call, and says nothing of others. */
export function placesOf(monomials: readonly Monomial[]): Int32Array {
  monomials.forEach((monomial, index) => {
    if (monomial >= places.length) {
      const larger = new Int32Array(2 * monomial);
      larger.set(places);
      places = larger;
    }
    places[monomial] = index;
  });
  return places;
}

/** The coefficients of a band, with a row for each column and a column for each pair (row, monomial). */
export function coefficientRows(matrix: PolyMatrix, { rows, monomials }: Band): Matrix {
  const result = Matrix.zero(matrix.ring.field, matrix.columnCount, rows.length * monomials.length);
  const starts = new Int32Array(matrix.rowCount).fill(-1);
  rows.forEach((row, index) => (starts[row] = index * monomials.length));
  const positions = placesOf(monomials);
  for (let column = 0; column < matrix.columnCount; column++) {
    const { rows: present, entries } = matrix.columns[column];
    for (let k = 0; k < present.length; k++) {
      const start = starts[present[k]];
      if (start < 0) continue;
      const { monomials: terms, coefficients } = entries[k];
      for (let t = 0; t < terms.length; t++) {
        const position = positions[terms[t]];
        invariant(monomials[position] === terms[t], 'a term outside its band');
        result.set(column, start + position, coefficients[t]);
      }
    }
  }
  return result;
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

/** A matrix with fewer entries is read plainly. */
const LEAST_FOR_SHARING = 4096;

/**
 * As `readPolynomial`, for many polynomials of one matrix. Over a prime field those that must recur are one object, and
 * others share their list of monomials, which spares most of the memory of a dense matrix.
 */
export function polynomialReader(
  matrix: Matrix,
  basis: readonly Monomial[],
): (row: number, start: number) => Polynomial {
  const { modulus: p, columns } = matrix;
  const [size, count] = [basis.length, (matrix.rows * columns) / basis.length];
  if (!p || !(count >= LEAST_FOR_SHARING) || size > 30)
    return (row, start) => readPolynomial(matrix, row, start, basis);
  if (p ** size <= count) {
    const known = new Array<Polynomial | undefined>(p ** size);
    return (row, start) => {
      let number = 0;
      for (let t = 0; t < size; t++) number = number * p + (matrix.get(row, start + t) as number);
      return (known[number] ??= readPolynomial(matrix, row, start, basis));
    };
  }
  const supports = new Map<number, readonly Monomial[]>([[2 ** size - 1, basis]]);
  return (row, start) => {
    let support = 0;
    for (let t = 0; t < size; t++) if (matrix.get(row, start + t) !== 0) support |= 1 << t;
    if (support === 0) return ZERO;
    let monomials = supports.get(support);
    if (!monomials) supports.set(support, (monomials = basis.filter((_, t) => support & (1 << t))));
    const coefficients = new Array<Scalar>(monomials.length);
    for (let t = 0, next = 0; t < size; t++) if (support & (1 << t)) coefficients[next++] = matrix.get(row, start + t);
    return { monomials, coefficients };
  };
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
  if (isZero(ring.one)) return PolyMatrix.zero(ring, values.rows, values.columns);
  const [rows, read] = [range(0, values.rows), polynomialReader(values, [ONE])];
  const columns = range(0, values.columns).map((j) => columnAlong(rows, (row) => read(row, j)));
  return new PolyMatrix(ring, values.rows, columns);
}
