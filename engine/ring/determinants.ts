import { divide, type Scalar } from '../field/field.ts';
import { Refusal } from '../support/errors.ts';
import { getOrCreate, range } from '../support/lists.ts';
import { multisets, subsets } from '../support/subsets.ts';
import { constantPart } from './coefficients.ts';
import { entriesIdeal, type Ideal } from './ideal.ts';
import { columnOf, PolyMatrix, type Column } from './poly-matrix.ts';
import { isConstant, isZero, type Polynomial, type TermSum } from './polynomial.ts';
import type { Ring } from './ring.ts';
import { requireEven } from './skew.ts';

/** The exterior or the symmetric algebra of a free module. A basis element is the sorted list of its factors. */
export interface PowerAlgebra {
  basis(rank: number, power: number): number[][];
  /** The sign of the product of a basis element and one more factor on its right. It is 0 if that vanishes. */
  sign(factors: readonly number[], next: number): number;
}

export const exterior: PowerAlgebra = {
  basis: subsets,
  sign: (factors, next) => (factors.includes(next) ? 0 : (-1) ** factors.filter((i) => i > next).length),
};

export const symmetric: PowerAlgebra = { basis: multisets, sign: () => 1 };

export type Combination = readonly { readonly factors: readonly number[]; readonly coefficient: Polynomial }[];

const LARGEST_COMBINATION = 10 ** 6;

export function timesColumn(ring: Ring, algebra: PowerAlgebra, element: Combination, column: Column): Combination {
  requireEven(ring, column.entries, 'A determinant, a minor or a power of a module');
  const sums = new Map<string, { factors: number[]; sum: TermSum }>();
  for (const { factors, coefficient } of element) {
    column.rows.forEach((row, k) => {
      const sign = algebra.sign(factors, row);
      if (sign === 0) return;
      const product = [...factors, row].sort((a, b) => a - b);
      const { sum } = getOrCreate(sums, product.join(), () => ({ factors: product, sum: ring.newSum() }));
      ring.addProduct(sum, coefficient, sign > 0 ? column.entries[k] : ring.neg(column.entries[k]));
    });
    if (sums.size > LARGEST_COMBINATION) throw new Refusal('this power of a matrix is too large for the memory');
  }
  const terms = Array.from(sums.values(), ({ factors, sum }) => ({ factors, coefficient: sum.finish() }));
  return terms.filter((term) => !isZero(term.coefficient));
}

/** The matrix whose columns are these elements, in a basis of their power. */
export function combinationMatrix(
  ring: Ring,
  basis: readonly number[][],
  elements: readonly Combination[],
): PolyMatrix {
  const rows = new Map(basis.map((factors, row) => [factors.join(), row]));
  const columns = elements.map((element) =>
    columnOf(element.map(({ factors, coefficient }) => [rows.get(factors.join()) as number, coefficient])),
  );
  return new PolyMatrix(ring, basis.length, columns);
}

/** The map that A induces on a power. Products of columns are built factor by factor, and each is computed once. */
export function inducedOnPower(algebra: PowerAlgebra, power: number, A: PolyMatrix): PolyMatrix {
  const { ring } = A;
  const known = new Map<string, Combination>();
  const product = (chosen: readonly number[]): Combination => {
    let element: Combination = [{ factors: [], coefficient: ring.one }];
    let key = '';
    for (const j of chosen) {
      element = getOrCreate(known, (key += `${j},`), () => timesColumn(ring, algebra, element, A.columns[j]));
    }
    return element;
  };
  return combinationMatrix(ring, algebra.basis(A.rowCount, power), algebra.basis(A.columnCount, power).map(product));
}

export function minors(size: number, A: PolyMatrix): Ideal {
  if (size > Math.min(A.rowCount, A.columnCount)) return { ring: A.ring, generators: [] };
  return entriesIdeal(inducedOnPower(exterior, Math.max(size, 0), A));
}

export function determinant(A: PolyMatrix): Polynomial {
  if (A.rowCount !== A.columnCount) {
    throw new Refusal(`expected a square matrix for a determinant, got ${A.rowCount} by ${A.columnCount}`);
  }
  if (isScalarMatrix(A)) return A.ring.constant(byElimination(A));
  return inducedOnPower(exterior, A.rowCount, A).get(0, 0);
}

export function isScalarMatrix({ columns }: PolyMatrix): boolean {
  return columns.every(({ entries }) => entries.every(isConstant));
}

function byElimination(A: PolyMatrix): Scalar {
  const { field } = A.ring;
  const values = constantPart(A);
  let rows = range(0, A.rowCount).map((i) => values.row(i));
  let product = field.one;
  while (rows.length > 0) {
    const at = rows.findIndex(([first]) => !field.isZero(first));
    if (at < 0) return field.zero;
    const [pivot, ...tail] = rows[at];
    product = field.mul(product, at % 2 === 0 ? pivot : field.neg(pivot));
    rows = rows.toSpliced(at, 1).map(([first, ...rest]) => {
      const factor = divide(field, first, pivot);
      return rest.map((entry, j) => field.sub(entry, field.mul(factor, tail[j])));
    });
  }
  return product;
}

/** The ideal of the Pfaffians of the principal submatrices of this size. Those of odd size vanish. */
export function pfaffians(size: number, A: PolyMatrix): Ideal {
  const { ring } = A;
  if (!A.transpose().equals(A.neg()) || A.columns.some((column, j) => column.rows.includes(j))) {
    throw new Refusal('expected a skew-symmetric matrix with zeros on its diagonal for pfaffians');
  }
  requireEven(ring, entriesIdeal(A).generators, 'A Pfaffian');
  const known = new Map<string, Polynomial>([['', ring.one]]);
  const pfaffian = (indices: readonly number[]): Polynomial =>
    getOrCreate(known, indices.join(), () => {
      if (known.size > LARGEST_COMBINATION) throw new Refusal('these Pfaffians are too large for the memory');
      const [first, ...rest] = indices;
      const terms = rest.map((j, k) => {
        const entry = A.get(first, j);
        return isZero(entry) ? entry : ring.mul(k % 2 === 0 ? entry : ring.neg(entry), pfaffian(rest.toSpliced(k, 1)));
      });
      return ring.sum(terms);
    });
  const generators = size % 2 === 0 ? subsets(A.rowCount, size).map(pfaffian) : [];
  return { ring, generators: generators.filter((f) => !isZero(f)) };
}
