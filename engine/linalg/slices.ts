import type { Field } from '../field/field.ts';
import { getOrCreate, range } from '../support/lists.ts';
import { coordinatesOf, fromCoordinates } from './coordinates.ts';
import { isTabled, type Reduction } from './entries.ts';
import { Matrix } from './matrix.ts';

// A matrix over an extension of degree d is handled over the prime field, with each entry as its d coordinates or as
// the d x d matrix of multiplication by it. That needs only the structure constants, so it serves towers too.

/** An expansion has at most this many entries, unless a single row has more. */
const largestExpansion = 2 ** 26;
/** The structure constants are d^3 numbers. */
const largestDegree = 256;

/** Whether so many multiplications in the field cost more than taking so many entries to the prime field and back. */
export function slicingPays(field: Field, multiplications: number, entries: number): boolean {
  const d = field.degree;
  if (d === 1 || d > largestDegree || (multiplications < (d * d) / 16 && !structures.has(field))) return false;
  // Rough times in nanoseconds. In characteristic 0 both sides grow by about the same factor.
  const multiplication = isTabled(field) ? 10 : 150 + 4 * d * d;
  const conversion = (isTabled(field) ? 2 + 3 * d : 60 + 6 * d) + (d * d) / 4 + d ** 3 / 120;
  return multiplications * multiplication > 4000 + entries * conversion;
}

/** Whether the extra factor d in eliminating the expansion costs less than the conversions of one more halving. */
export function expansionPays({ field, rows, columns }: Matrix): boolean {
  const d = field.degree;
  const budget = (field.characteristic === 2 ? 100_000 : 4000) + 1000 * d;
  return Math.min(rows, columns) * d ** 3 <= budget && rows * columns * d * d <= largestExpansion;
}

/** Expands the smaller factor, a few rows at a time. */
export function slicedProduct(A: Matrix, B: Matrix): Matrix {
  if (A.rows < B.columns) return slicedProduct(B.transpose(), A.transpose()).transpose();
  const { field } = A;
  const step = Math.max(1, Math.floor(largestExpansion / (B.columns * field.degree ** 2)));
  const partFrom = (k: number): Matrix => {
    const depth = Math.min(step, B.rows - k);
    return coordinatesOf(A.block(0, k, A.rows, depth)).mul(expand(B.block(k, 0, depth, B.columns)));
  };
  let sum = partFrom(0);
  for (let k = step; k < B.rows; k += step) sum = sum.add(partFrom(k));
  return fromCoordinates(field, sum);
}

/**
 * The expansion of a reduced echelon form is a reduced echelon form, because 1 expands to the identity.
 * Its rows 0, d, 2d, ... are the coordinates of the rows, because the basis starts with 1.
 */
export function slicedReduction(A: Matrix, reduceRows: (expansion: Matrix) => Reduction): Reduction {
  const { field } = A;
  const d = field.degree;
  const { pivots, tail } = reduceRows(expand(A));
  const leading = range(0, pivots.length / d).map((i) => i * d);
  const expansion = new Matrix(field.primeField, pivots.length, A.columns * d - pivots.length, tail);
  return {
    pivots: leading.map((row) => pivots[row] / d),
    tail: fromCoordinates(field, expansion.selectRows(leading)).entries,
  };
}

/** Replaces each entry a by the block whose row s holds the coordinates of e_s a. */
function expand(A: Matrix): Matrix {
  const { field, rows, columns } = A;
  const d = field.degree;
  const blocks = coordinatesOf(A).reshape(rows * columns, d);
  return blocks.mul(structureConstants(field)).regroup(rows, columns, d, d);
}

const structures = new WeakMap<Field, Matrix>();

/** Row u holds the coordinates of e_u e_0, e_u e_1, and so on. */
function structureConstants(field: Field): Matrix {
  return getOrCreate(structures, field, () => {
    const d = field.degree;
    const basis = fromCoordinates(field, Matrix.identity(field.primeField, d));
    const products = Matrix.zero(field, d, d);
    for (let u = 0; u < d; u++) {
      for (let s = 0; s <= u; s++) {
        products.set(u, s, field.mul(basis.get(u, 0), basis.get(s, 0)));
        products.set(s, u, products.get(u, s));
      }
    }
    return coordinatesOf(products);
  });
}
