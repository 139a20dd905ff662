import type { Matrix } from '../linalg/matrix.ts';
import { invariant } from '../support/errors.ts';
import { complement, getOrCreate, groupBy, range, sumOf } from '../support/lists.ts';
import { once } from '../support/once.ts';
import { Partition } from '../support/partition.ts';
import { coefficientRows, polynomialReader, type Band } from './coefficients.ts';
import { emptyColumnSum } from './column-sum.ts';
import type { Monomial } from './monomials.ts';
import { columnAlong, PolyMatrix, ZERO_COLUMN, type Column } from './poly-matrix.ts';
import type { Ring } from './ring.ts';

/** Below this many products of terms, laying out dense matrices costs more than it saves. */
const LEAST_DENSE_WORK = 4000;
/** Roughly how many multiply-adds of the dense kernels take as long as one product of terms. */
const KERNEL_ADVANTAGE = 400;

/**
 * The product of two matrices over one ring. Its dense parts run on the kernels of `linalg`.
 *
 * It is the composite of maps of left modules, so an entry of `right` multiplies one of `left` from the left.
 */
export function multiply(left: PolyMatrix, right: PolyMatrix): PolyMatrix {
  invariant(left.columnCount === right.rowCount, `product of ${left.columnCount} columns and ${right.rowCount} rows`);
  const leftTerms = left.columns.map(termCount);
  let work = 0;
  let rightTerms = 0;
  for (const { rows, entries } of right.columns) {
    for (let k = 0; k < rows.length; k++) {
      work += leftTerms[rows[k]] * entries[k].monomials.length;
      rightTerms += entries[k].monomials.length;
    }
  }
  if (work < LEAST_DENSE_WORK) return sparseProduct(left, right);
  const { positions, rest } = copiedRows(left);
  if (4 * rest.length < 3 * left.rowCount) {
    const computed = multiply(left.selectRows(rest), right).placeRows(rest, left.rowCount);
    return right.placeRows(positions, left.rowCount).add(computed);
  }
  if (work < 1.5 * (rightTerms + sumOf(leftTerms, Number))) return sparseProduct(left, right);
  return groupedProduct(left, right);
}

/** A row whose only entry is 1 copies a row of the other factor. For each of those its new position or -1, and the other rows. */
function copiedRows({ ring, rowCount, columns }: PolyMatrix): { positions: Int32Array; rest: number[] } {
  const counts = new Int32Array(rowCount);
  for (const { rows } of columns) for (let k = 0; k < rows.length; k++) counts[rows[k]]++;
  const positions = Int32Array.from(columns, ({ rows, entries }) => {
    const at = rows.findIndex((row, k) => counts[row] === 1 && ring.equals(entries[k], ring.one));
    return at < 0 ? -1 : rows[at];
  });
  return {
    positions,
    rest: complement(
      [...positions].filter((row) => row >= 0),
      rowCount,
    ),
  };
}

export function termCount({ entries }: Column): number {
  let count = 0;
  for (let k = 0; k < entries.length; k++) count += entries[k].monomials.length;
  return count;
}

function sparseProduct(left: PolyMatrix, right: PolyMatrix): PolyMatrix {
  const columns = right.columns.map((column) => apply(left, column));
  return new PolyMatrix(left.ring, left.rowCount, columns);
}

/** The image of one column. */
function apply({ ring, columns }: PolyMatrix, { rows, entries }: Column): Column {
  if (rows.length === 0) return ZERO_COLUMN;
  if (rows.length === 1 && ring.equals(entries[0], ring.one)) return columns[rows[0]];
  const sum = emptyColumnSum(ring);
  for (let s = 0; s < rows.length; s++) {
    const inner = columns[rows[s]];
    for (let k = 0; k < inner.rows.length; k++) {
      sum.row = inner.rows[k];
      ring.addProduct(sum, entries[s], inner.entries[k]);
    }
  }
  return sum.finish();
}

/**
 * Inner indices of different degrees never share a pair (row, monomial) on the left, so grouping the indices that
 * do finds the dense blocks without being told the grading.
 */
function groupedProduct(left: PolyMatrix, right: PolyMatrix): PolyMatrix {
  const { ring, rowCount } = left;
  const partition = new Partition(left.columnCount);
  const owners = range(0, rowCount).map(() => new Map<Monomial, number>());
  left.columns.forEach(({ rows, entries }, k) => {
    for (let s = 0, joined = k; s < rows.length; s++) {
      const [own, [lead]] = [owners[rows[s]], entries[s].monomials];
      const owner = own.get(lead);
      if (owner === undefined) own.set(lead, k);
      else if (owner !== joined) partition.join((joined = owner), k);
    }
  });
  const rightTerms = new Float64Array(right.rowCount);
  for (const { rows, entries } of right.columns)
    for (let k = 0; k < rows.length; k++) rightTerms[rows[k]] += entries[k].monomials.length;
  const rightRows = once(() => right.transpose());
  const rowsOf = (inner: number[]): PolyMatrix => rightRows().selectColumns(inner);
  const scattered: number[] = [];
  let total = PolyMatrix.zero(ring, rowCount, right.columnCount);
  for (const inner of partition.classes()) {
    const work = sumOf(inner, (k) => termCount(left.columns[k]) * rightTerms[k]);
    const product = work >= LEAST_DENSE_WORK && denseProduct(left.selectColumns(inner), rowsOf(inner), work);
    if (product) total = total.add(product);
    else for (const k of inner) scattered.push(k);
  }
  if (scattered.length === 0) return total;
  return total.add(sparseProduct(left.selectColumns(scattered), right.selectRows(scattered)));
}

/** Bands of the rows that are not zero. Rows whose largest monomials have the same weight share a band. */
function bands(matrix: PolyMatrix): Band[] {
  const table = matrix.ring.monomials;
  const weights = new Int32Array(matrix.rowCount).fill(-1);
  for (const { rows, entries } of matrix.columns) {
    for (let k = 0; k < rows.length; k++)
      weights[rows[k]] = Math.max(weights[rows[k]], table.weight(entries[k].monomials[0]));
  }
  const occurring = new Map<number, Set<Monomial>>();
  // Each monomial is marked with the last band that it was added to, which spares nearly all look-ups.
  const marks = new Int32Array(table.size);
  for (const { rows, entries } of matrix.columns) {
    for (let k = 0; k < rows.length; k++) {
      const [weight, { monomials }] = [weights[rows[k]], entries[k]];
      for (let t = 0; t < monomials.length; t++) {
        if (marks[monomials[t]] === weight + 1) continue;
        marks[monomials[t]] = weight + 1;
        getOrCreate(occurring, weight, () => new Set()).add(monomials[t]);
      }
    }
  }
  const rows = groupBy(range(0, matrix.rowCount), (row) => weights[row]);
  return Array.from(occurring, ([weight, monomials]) => ({ rows: rows.get(weight) ?? [], monomials: [...monomials] }));
}

/** The product of `left` and the transpose of `right`, unless term by term, at the cost of `work`, is quicker. */
function denseProduct(left: PolyMatrix, right: PolyMatrix, work: number): PolyMatrix | undefined {
  const { ring } = left;
  const [leftBands, rightBands] = [bands(left), bands(right)];
  const size = (list: Band[]): number => sumOf(list, (band) => band.rows.length * band.monomials.length);
  const widest = (list: Band[]): number => Math.max(...list.map((band) => band.monomials.length));
  const inner = left.columnCount + widest(leftBands) * Math.min(widest(rightBands), 4);
  if (size(leftBands) * size(rightBands) * (0.1 + inner / KERNEL_ADVANTAGE) > work) return undefined;
  const rightBlocks = rightBands.map((band) => coefficientRows(right, band).transpose());
  let total = PolyMatrix.zero(ring, left.rowCount, right.rowCount);
  for (const leftBand of leftBands) {
    const leftBlock = coefficientRows(left, leftBand);
    const columns = new Array<Column>(right.rowCount).fill(ZERO_COLUMN);
    rightBands.forEach((rightBand, index) => {
      const { monomials, table } = multiplicationTable(ring, rightBand.monomials, leftBand.monomials);
      const [height, width] = [leftBand.rows.length, rightBand.rows.length];
      const pairs = rightBlocks[index].mul(leftBlock);
      const entries = pairs.regroup(width, rightBand.monomials.length, height, leftBand.monomials.length).mul(table);
      const read = polynomialReader(entries, monomials);
      rightBand.rows.forEach((column, j) => {
        columns[column] = columnAlong(leftBand.rows, (i) => read(j * height + i, 0));
      });
    });
    total = total.add(new PolyMatrix(ring, left.rowCount, columns));
  }
  return total;
}

/** A row for each product of two monomials, holding its normal form in the monomials that are returned. */
function multiplicationTable(
  ring: Ring,
  first: readonly Monomial[],
  second: readonly Monomial[],
): { monomials: Monomial[]; table: Matrix } {
  const products = first.flatMap((a) =>
    second.map((b) => ring.shift({ monomials: [b], coefficients: [ring.field.one] }, a)),
  );
  const monomials = [...new Set(products.flatMap((f) => f.monomials))].sort((a, b) => ring.monomials.compare(b, a));
  const table = coefficientRows(PolyMatrix.fromRows(ring, [products]), { rows: [0], monomials });
  return { monomials, table };
}
