import { Matrix } from '../linalg/matrix.ts';
import { range } from '../support/lists.ts';
import { coefficientRows, placesOf, polynomialReader } from './coefficients.ts';
import type { Monomial } from './monomials.ts';
import { columnAlong, PolyMatrix, ZERO_COLUMN, type Column } from './poly-matrix.ts';
import type { Ring } from './ring.ts';

/** Some rows and columns of a matrix, with the monomials that occur there, in descending order. */
export interface Extent {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly monomials: readonly Monomial[];
}

/** A dense part of a matrix. Products of slabs move only whole rows of coefficients, and make no polynomial. */
export interface Slab extends Extent {
  /** A row for each pair (column, monomial), and a column for each row. */
  readonly coefficients: Matrix;
}

export function sizeOfExtent({ rows, columns, monomials }: Extent): number {
  return rows.length * columns.length * monomials.length;
}

/** The extent of these columns in each group of rows. */
export function extentsOf(
  matrix: PolyMatrix,
  groups: readonly (readonly number[])[],
  columns: readonly number[],
): Extent[] {
  const table = matrix.ring.monomials;
  const groupOf = new Int32Array(matrix.rowCount).fill(-1);
  groups.forEach((rows, group) => rows.forEach((row) => (groupOf[row] = group)));
  const occurring = groups.map(() => new Set<Monomial>());
  // Each monomial is marked with the last group that it was added to, which spares nearly all look-ups.
  const marks = new Int32Array(table.size);
  for (const column of columns) noteMonomials(matrix.columns[column], groupOf, marks, occurring);
  return groups.map((rows, group) => ({
    rows,
    columns,
    monomials: [...occurring[group]].sort((a, b) => table.compare(b, a)),
  }));
}

function noteMonomials(
  { rows, entries }: Column,
  groupOf: Int32Array,
  marks: Int32Array,
  occurring: readonly Set<Monomial>[],
): void {
  for (let k = 0; k < rows.length; k++) {
    const group = groupOf[rows[k]];
    if (group < 0) continue;
    const { monomials } = entries[k];
    for (let t = 0; t < monomials.length; t++) {
      if (marks[monomials[t]] === group + 1) continue;
      marks[monomials[t]] = group + 1;
      occurring[group].add(monomials[t]);
    }
  }
}

/** The extent must come from this matrix. */
export function slabOf(matrix: PolyMatrix, extent: Extent): Slab {
  const { rows, columns, monomials } = extent;
  const [m, n, count] = [rows.length, columns.length, monomials.length];
  const byEntries = coefficientRows(matrix.selectColumns(columns), extent);
  return { rows, columns, monomials, coefficients: byEntries.regroup(n, m, count, 1).reshape(n * count, m) };
}

/** The columns of `left` stand for the rows of `right`, in order. An entry of `right` multiplies from the left. */
export function slabProduct(ring: Ring, left: Slab, right: Slab): Slab {
  const [m, n, pairs] = [left.rows.length, right.columns.length, left.monomials.length * right.monomials.length];
  const { monomials, table } = multiplicationTable(ring, right.monomials, left.monomials);
  const products = right.coefficients.mul(left.coefficients.reshape(left.columns.length, left.monomials.length * m));
  return withMonomials({ rows: left.rows, columns: right.columns }, products.reshape(n * pairs, m), table, monomials);
}

/** Both have the same rows and columns. */
export function slabSum(ring: Ring, a: Slab, b: Slab): Slab {
  const monomials = [...new Set([...a.monomials, ...b.monomials])].sort((x, y) => ring.monomials.compare(y, x));
  const widened = (slab: Slab): Matrix => {
    if (slab.monomials.length === monomials.length) return slab.coefficients;
    const places = placesOf(monomials);
    const targets = slab.columns.flatMap((_, j) => slab.monomials.map((each) => j * monomials.length + places[each]));
    const wide = Matrix.zero(ring.field, slab.columns.length * monomials.length, slab.rows.length);
    wide.pasteRows(slab.coefficients, targets);
    return wide;
  };
  return { ...a, monomials, coefficients: widened(a).add(widened(b)) };
}

/** The sum of some slabs with increasing rows, as a matrix of this shape. */
export function matrixOfSlabs(ring: Ring, rowCount: number, columnCount: number, slabs: readonly Slab[]): PolyMatrix {
  let total = PolyMatrix.zero(ring, rowCount, columnCount);
  for (const { rows, columns, monomials, coefficients } of slabs) {
    const [m, n, count] = [rows.length, columns.length, monomials.length];
    if (coefficients.isZero()) continue;
    const read = polynomialReader(coefficients.regroup(n, count, m, 1), monomials);
    const placed = new Array<Column>(columnCount).fill(ZERO_COLUMN);
    columns.forEach((column, j) => (placed[column] = columnAlong(rows, (i) => read(j * m + i, 0))));
    total = total.add(new PolyMatrix(ring, rowCount, placed));
  }
  return total;
}

/** Rewrites coefficients by a table with a row for each old monomial and a column for each new one. */
function withMonomials(
  { rows, columns }: Omit<Extent, 'monomials'>,
  old: Matrix,
  table: Matrix,
  monomials: readonly Monomial[],
): Slab {
  const [m, n] = [rows.length, columns.length];
  if (table.rows === table.columns && table.equals(Matrix.identity(table.field, table.rows)))
    return { rows, columns, monomials, coefficients: old };
  const changed = table.transpose().mul(old.regroup(1, n, table.rows, m));
  return {
    rows,
    columns,
    monomials,
    coefficients: changed.regroup(1, table.columns, n, m).reshape(n * table.columns, m),
  };
}

/** A row for each product of two monomials, holding its normal form in the monomials that are returned, or given. */
export function multiplicationTable(
  ring: Ring,
  first: readonly Monomial[],
  second: readonly Monomial[],
  basis?: readonly Monomial[],
): { monomials: readonly Monomial[]; table: Matrix } {
  const products = PolyMatrix.fromRows(ring, [
    first.flatMap((a) => second.map((b) => ring.shift({ monomials: [b], coefficients: [ring.field.one] }, a))),
  ]);
  const monomials = basis ?? extentsOf(products, [[0]], range(0, products.columnCount))[0].monomials;
  return { monomials, table: coefficientRows(products, { rows: [0], monomials }) };
}
