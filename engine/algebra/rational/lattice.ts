import type { Field } from '../../field/field.ts';
import { bitLength, gcd, inverseMod, lcm, mod, symmetricMod } from '../../field/integers.ts';
import { clearDenominators, denominator, fraction, rationals } from '../../field/rationals.ts';
import { independentRows, inverse, RowSpace } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { present } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { lllTransform, roughlyReduced } from './lll.ts';

/** The bound on rank^2 * bits for which reducing a lattice, only to get smaller coefficients, is worth its time. */
const affordableWork = 1_500_000;

export function invert(square: Matrix): Matrix {
  return present(inverse(square), 'an invertible matrix');
}

/** The rows of a matrix over QQ whose entries are integers. */
export function integerRows(A: Matrix): bigint[][] {
  return range(0, A.rows).map((i) => A.row(i) as bigint[]);
}

export function commonDenominator(A: Matrix): bigint {
  let common = 1n;
  A.forEachNonZero((_i, _j, a) => {
    if (common % denominator(a) !== 0n) common = lcm(common, denominator(a));
  });
  return common;
}

/** Each entry of a matrix over a number field is replaced by its coordinates over QQ. */
export function flatten(A: Matrix): Matrix {
  const rows = range(0, A.rows).map((i) => A.row(i).flatMap((a) => A.field.coordinates(a)));
  return Matrix.fromRows(rationals, rows, A.columns * A.field.degree);
}

export function unflatten(field: Field, A: Matrix): Matrix {
  const { degree } = field;
  return Matrix.build(field, A.rows, A.columns / degree, (i, j) =>
    field.fromCoordinates(range(0, degree).map((place) => A.get(i, j * degree + place))),
  );
}

/** The rows times each element of the basis of their field over QQ: they span the same space over QQ. */
export function rationalSpan(A: Matrix): Matrix {
  const units = unflatten(A.field, Matrix.identity(rationals, A.field.degree));
  return Matrix.stack(range(0, units.rows).map((i) => A.scale(units.get(i, 0))));
}

/**
 * A basis of the lattice of the rational x for which x A is integral, among those that are integral themselves.
 * It is dual to the lattice that the unit vectors and the columns of A generate.
 */
export function integralSolutions(A: Matrix): Matrix {
  const modulus = commonDenominator(A);
  return scaledDual(A.scale(modulus), modulus);
}

/** The modulus times a triangular basis of the dual of the lattice that modulus * Z^n and the columns generate. */
function scaledDual(columns: Matrix, modulus: bigint): Matrix {
  const indices = range(0, columns.rows);
  const triangle = indices.map((i) => indices.map((j) => (i === j ? modulus : 0n)));
  if (modulus > 1n) for (const column of integerRows(columns.transpose())) absorb(triangle, column, modulus);
  return Matrix.fromRows(rationals, scaledInverse(hermiteForm(triangle), modulus)).transpose();
}

/** Reduces the entries above the diagonal modulo those on it, in place. */
function hermiteForm(triangle: bigint[][]): bigint[][] {
  for (let i = triangle.length - 2; i >= 0; i--) {
    for (let k = i + 1; k < triangle.length; k++) {
      const multiple = triangle[i][k] / triangle[k][k];
      if (multiple !== 0n) triangle[i] = minusMultiple(triangle[i], multiple, triangle[k]);
    }
  }
  return triangle;
}

/** The modulus times the inverse, which is integral, by back substitution. */
function scaledInverse(triangle: readonly bigint[][], modulus: bigint): bigint[][] {
  const rows: bigint[][] = triangle.map((row, i) => row.map((_, j) => (i === j ? modulus : 0n)));
  for (let i = triangle.length - 1; i >= 0; i--) {
    triangle[i].forEach((entry, k) => {
      if (k > i && entry !== 0n) rows[i] = minusMultiple(rows[i], entry, rows[k]);
    });
    rows[i] = rows[i].map((entry) => entry / triangle[i][i]);
  }
  return rows;
}

function minusMultiple(row: readonly bigint[], multiple: bigint, other: readonly bigint[]): bigint[] {
  return row.map((entry, j) => (other[j] === 0n ? entry : entry - multiple * other[j]));
}

/** Adds a vector to a lattice that contains modulus * Z^n and has an upper triangular basis. */
function absorb(triangle: bigint[][], vector: readonly bigint[], modulus: bigint): void {
  let rest = vector.map((entry) => mod(entry, modulus));
  triangle.forEach((row, i) => {
    if (rest[i] === 0n) return;
    const combine = (s: bigint, t: bigint): bigint[] =>
      row.map((entry, j) => (j < i ? 0n : mod(s * entry + t * rest[j], modulus)));
    const common = gcd(rest[i], row[i]);
    const [a, b] = [row[i] / common, rest[i] / common];
    if (a > 1n) {
      const t = inverseMod(b, a);
      triangle[i] = combine((1n - t * b) / a, t);
    }
    rest = combine(-b, a);
  });
}

/** The unimodular matrix that makes the independent integer rows short. */
export function shortening(rows: Matrix): Matrix {
  return Matrix.fromRows(rationals, lllTransform(integerRows(rows.mul(rows.transpose()))));
}

/** Each row of a matrix over QQ, multiplied by the least common multiple of its denominators. */
export function withoutDenominators(A: Matrix): Matrix {
  const rows = range(0, A.rows).map((i) => clearDenominators(A.row(i)).integers);
  return Matrix.fromRows(rationals, rows, A.columns);
}

/**
 * A basis of all the integer vectors in the span of independent integer rows. Its coefficients are taken modulo 1 off
 * the diagonal, so its entries are hardly larger than the given ones.
 */
function saturation(rows: Matrix): Matrix {
  const modulus = commonDenominator(invert(rows.selectColumns(RowSpace.of(rows).pivots)));
  const coefficients = integerRows(scaledDual(rows, modulus)).map((row, i) =>
    row.map((a, j) => (i === j ? a : symmetricMod(a, modulus))),
  );
  const multiples = integerRows(Matrix.fromRows(rationals, coefficients).mul(rows));
  return Matrix.fromRows(
    rationals,
    multiples.map((row) => row.map((a) => a / modulus)),
    rows.columns,
  );
}

/** A reduced basis, flattened, of the vectors with integer coordinates in the span of rows over a number field. */
export function integerPoints(rows: Matrix): Matrix {
  const points = saturation(withoutDenominators(flatten(rationalSpan(rows.selectRows(independentRows(rows))))));
  const basis = Matrix.fromRows(rationals, roughlyReduced(integerRows(points)), points.columns);
  return shortening(basis).mul(basis);
}

/**
 * Rows with small entries and the same span as the given ones, which are in reduced echelon form. Over QQ they are a
 * basis; over a number field they may be dependent.
 */
export function smallRows(echelon: Matrix): Matrix {
  const { field } = echelon;
  const flat = flatten(echelon);
  let bits = bitLength(commonDenominator(flat));
  if (bits === 1) flat.forEachNonZero((_i, _j, a) => (bits = Math.max(bits, bitLength(a as bigint))));
  if (bits === 1 || (echelon.rows * field.degree) ** 2 * bits > affordableWork) return echelon;
  return unflatten(field, integerPoints(echelon));
}

export function divideBy(A: Matrix, divisor: bigint): Matrix {
  return A.scale(fraction(1n, divisor));
}
