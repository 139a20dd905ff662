import type { Field, Scalar } from '../field/field.ts';
import { invariant } from '../support/errors.ts';
import type { Random } from '../support/random.ts';
import { Matrix } from './matrix.ts';
import { RowSpace } from './row-space.ts';

/**
 * The monic minimal polynomial, low degree first.
 *
 * If f divides it and g is the minimal polynomial of a vector v f(A), then f g divides it too. The loop ends only
 * when f(A) = 0 or f has the full degree, so the vectors chosen do not affect the answer.
 */
export function minimalPolynomial(A: Matrix, random: Random): Scalar[] {
  const { field, rows: n } = A;
  let polynomial = [field.one];
  let value: Matrix | undefined;
  while (polynomial.length <= n && !value?.isZero()) {
    const vector = Matrix.random(field, 1, n, random);
    const factor = cyclicSpace(value ? vector.mul(value) : vector, A).polynomial;
    polynomial = times(field, polynomial, factor);
    if (factor.length === 1 || polynomial.length > n) continue;
    value = value ? value.mul(evaluateAt(factor, A)) : evaluateAt(factor, A);
  }
  return polynomial;
}

/** det(t - A), low degree first: the product of the polynomials of a cyclic subspace and of the quotient by it. */
export function characteristicPolynomial(A: Matrix): Scalar[] {
  const { field } = A;
  let polynomial = [field.one];
  for (let quotient = A; quotient.rows > 0;) {
    const vector = Matrix.build(field, 1, quotient.rows, (_, j) => (j === 0 ? field.one : field.zero));
    const cyclic = cyclicSpace(vector, quotient);
    polynomial = times(field, polynomial, cyclic.polynomial);
    if (cyclic.basis.rows === quotient.rows) break;
    const space = RowSpace.of(cyclic.basis);
    quotient = space.classesOf(quotient.selectRows(space.free));
  }
  return polynomial;
}

/** The value of a polynomial of degree d at a square matrix, in about 2 sqrt(d) products (Paterson-Stockmeyer). */
export function evaluateAt(polynomial: readonly Scalar[], A: Matrix): Matrix {
  const { field, rows: n } = A;
  invariant(A.columns === n, 'a polynomial in a matrix that is not square');
  if (polynomial.length === 0) return Matrix.zero(field, n, n);
  const step = polynomial.length <= 3 ? polynomial.length : Math.ceil(Math.sqrt(polynomial.length));
  const count = Math.ceil(polynomial.length / step);
  const powers = [Matrix.identity(field, n), A];
  while (powers.length < (count > 1 ? step + 1 : step)) powers.push(powers[powers.length - 1].mul(A));
  const coefficients = Matrix.build(field, count, step, (i, j) => polynomial[i * step + j] ?? field.zero);
  const digits = coefficients.mul(Matrix.stack(powers.slice(0, step)).reshape(step, n * n)).reshape(count * n, n);
  let value = digits.block((count - 1) * n, 0, n, n);
  for (let i = count - 2; i >= 0; i--) value = value.mul(powers[step]).add(digits.block(i * n, 0, n, n));
  return value;
}

interface CyclicSpace {
  /** The rows v, v A, v A^2, ... for as long as they are independent. */
  readonly basis: Matrix;
  /** The monic f of least degree with v f(A) = 0. */
  readonly polynomial: Scalar[];
}

function cyclicSpace(vector: Matrix, A: Matrix): CyclicSpace {
  const { field, rows: n } = A;
  invariant(A.columns === n, 'the polynomial of a matrix that is not square');
  const blocks = iterates(vector, A);
  const taken: Matrix[] = [];
  for (let wanted = 4, count = 0; ; wanted *= 4) {
    for (; count < Math.min(wanted, n + 1); count += taken[taken.length - 1].rows) taken.push(blocks.next().value);
    const rows = Matrix.stack(taken);
    const { rank, tail } = RowSpace.of(rows.transpose());
    if (rank === count) continue;
    const lower = Array.from({ length: rank }, (_, i) => field.neg(tail.get(i, 0)));
    return { basis: rows.block(0, 0, rank, n), polynomial: [...lower, field.one] };
  }
}

/** Blocks have 2^5 rows. Each further squaring costs a whole product of n x n matrices. */
const squarings = 5;

/**
 * The rows v, v A, v A^2, ... in blocks. Over a finite field, where the entries of powers do not grow, a long
 * sequence goes on in blocks of 32 rows, because one product of a block is far cheaper than 32 of a row.
 */
function* iterates(vector: Matrix, A: Matrix): Generator<Matrix, never> {
  const single = A.field.characteristic > 0 && A.rows > 100 ? 2 ** (squarings + 1) : Infinity;
  const rows: Matrix[] = [];
  while (rows.length < single) {
    rows.push(rows.length === 0 ? vector : rows[rows.length - 1].mul(A));
    yield rows[rows.length - 1];
  }
  let leap = A;
  for (let done = 0; done < squarings; done++) leap = leap.mul(leap);
  let block = Matrix.stack(rows.slice(-(2 ** squarings)));
  for (;;) yield (block = block.mul(leap));
}

function times(field: Field, f: readonly Scalar[], g: readonly Scalar[]): Scalar[] {
  const product = new Array<Scalar>(f.length + g.length - 1).fill(field.zero);
  f.forEach((a, i) => g.forEach((b, j) => (product[i + j] = field.add(product[i + j], field.mul(a, b)))));
  return product;
}
