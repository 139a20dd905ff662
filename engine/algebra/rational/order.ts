import { bitLength } from '../../field/integers.ts';
import { rationals } from '../../field/rationals.ts';
import { solve } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { present } from '../../support/errors.ts';
import { range, sumOf } from '../../support/lists.ts';
import { MatrixSpan } from '../span.ts';
import { flatten, integerPoints, integerRows, invert, rationalSpan, shortening, unflatten } from './lattice.ts';
import { lllTransform } from './lll.ts';

/** An order in E/J, taken as an algebra over QQ. Its elements are rows of coordinates. */
export interface Order {
  /** Integer matrices: row j of matrix i is the product of basis elements i and j. */
  readonly table: MatrixSpan;
  /** The basis in terms of `lifts`. */
  readonly basis: Matrix;
  /** Elements of E that are a basis of E/J over QQ. */
  readonly lifts: MatrixSpan;
}

/**
 * The stabiliser of the integer vectors in E v, given lifts of a basis of E/J and a vector whose annihilator is J.
 * Unlike the lattice of an echelon basis, it has no prime in its discriminant that the input did not bring.
 */
export function stabiliserOrder(top: MatrixSpan, vector: Matrix): Order {
  const lifts = new MatrixSpan(rationalSpan(top.rows));
  const lattice = integerPoints(top.orbit(vector));
  const points = unflatten(top.field, lattice).transpose();
  const images = lifts.times(points).regroup(lifts.count, lifts.size, lifts.count, 1);
  const action = new MatrixSpan(coordinatesIn(lattice, flatten(images)).reshape(lifts.count, lifts.count ** 2));
  const integral = integerPoints(action.rows);
  const basis = coordinatesIn(action.rows, integral);
  const orbit = basis.mul(coordinatesIn(lattice, flatten(lifts.orbit(vector))));
  return { table: conjugate(new MatrixSpan(integral), orbit), basis, lifts };
}

export function coordinatesIn(basis: Matrix, rows: Matrix): Matrix {
  return present(solve(basis.transpose(), rows.transpose()), 'coordinates in a basis').transpose();
}

/** Operators on rows, written in the basis that the rows of `basis` are. */
export function conjugate(operators: MatrixSpan, basis: Matrix): MatrixSpan {
  return operators.corner({ projection: basis, inclusion: invert(basis) });
}

/** The order that the rows span, which must be closed under products. */
export function rebase({ table, basis, lifts }: Order, rows: Matrix): Order {
  return { table: conjugate(table.combine(rows), rows), basis: rows.mul(basis), lifts };
}

/** An element of E above the element of the order with these coordinates. */
export function elementOfOrder({ basis, lifts }: Order, coordinates: Matrix): Matrix {
  const { field } = lifts;
  const padding = field.coordinates(field.zero).slice(1);
  const weights = coordinates.mul(basis).row(0);
  return lifts.combine(Matrix.fromRows(field, [weights.map((a) => field.fromCoordinates([a, ...padding]))])).element(0);
}

/**
 * The same order in a basis whose elements have small eigenvalues.
 *
 * For any inner product on the algebra, the Frobenius norm of multiplication by x bounds its eigenvalues, and is itself
 * an inner product. Each round reduces the basis for it, and takes that basis as orthogonal in the next round.
 */
export function balance(start: Order): Order {
  let order = rebase(start, shortening(start.table.rows));
  let lengths = range(0, order.table.count).map(() => 1n);
  for (let volume = Infinity; ;) {
    const gram = frobeniusGram(order.table, lengths);
    const transform = Matrix.fromRows(rationals, lllTransform(integerRows(gram)));
    const reduced = transform.mul(gram).mul(transform.transpose());
    lengths = lengths.map((_, i) => reduced.get(i, i) as bigint);
    order = rebase(order, transform);
    const next = sumOf(lengths, (length) => bitLength(length));
    if (next >= volume) return order;
    volume = next;
  }
}

/** Bits kept of the ratios of lengths. They only steer a reduction, so a few digits are enough. */
const weightPrecision = 16n;

/** The Gram matrix of the Frobenius norm, for the inner product in which the basis has these squared lengths. */
function frobeniusGram({ rows, size }: MatrixSpan, lengths: readonly bigint[]): Matrix {
  const weights = lengths.flatMap((from) => lengths.map((to) => (to << weightPrecision) / from + 1n));
  const weighted = Matrix.build(rationals, size * size, size, (at, i) => (rows.get(i, at) as bigint) * weights[at]);
  return rows.mul(weighted);
}
