import { invariant } from '../support/errors.ts';
import { complement, groupBy, range, sumOf } from '../support/lists.ts';
import { Partition } from '../support/partition.ts';
import { emptyColumnSum } from './column-sum.ts';
import type { Monomial } from './monomials.ts';
import { PolyMatrix, ZERO_COLUMN, type Column } from './poly-matrix.ts';
import type { Polynomial } from './polynomial.ts';
import type { Ring } from './ring.ts';
import {
  extentsOf,
  matrixOfSlabs,
  sizeOfExtent,
  slabOf,
  slabProduct,
  slabSum,
  type Extent,
  type Slab,
} from './slabs.ts';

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
  const rightTerms = new Float64Array(right.rowCount);
  for (const { rows, entries } of right.columns)
    for (let k = 0; k < rows.length; k++) rightTerms[rows[k]] += entries[k].monomials.length;
  return product(left, right, rightTerms);
}

/** `rightTerms` has the number of terms in each row of `right`. */
function product(left: PolyMatrix, right: PolyMatrix, rightTerms: Float64Array): PolyMatrix {
  let [work, terms] = [0, 0];
  const works = left.columns.map((column, k) => {
    const count = rightTerms[k] > 0 ? termCount(column) : 0;
    work += count * rightTerms[k];
    terms += count + rightTerms[k];
    return count * rightTerms[k];
  });
  if (work < LEAST_DENSE_WORK) return sparseProduct(left, right);
  const { positions, rest } = copiedRows(left);
  if (4 * rest.length < 3 * left.rowCount) {
    const computed = product(left.selectRows(rest), right, rightTerms).placeRows(rest, left.rowCount);
    return right.placeRows(positions, left.rowCount).add(computed);
  }
  return work < 1.5 * terms ? sparseProduct(left, right) : groupedProduct(left, right, works);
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
function groupedProduct(left: PolyMatrix, right: PolyMatrix, works: readonly number[]): PolyMatrix {
  const { ring, rowCount } = left;
  const partition = new Partition(left.columnCount);
  const owners = range(0, rowCount).map(() => new Map<Monomial, number>());
  left.columns.forEach(({ rows, entries }, k) => {
    for (let s = 0, joined = k; s < rows.length; s++) {
      const own = owners[rows[s]];
      const lead = entries[s].monomials[0];
      const owner = own.get(lead);
      if (owner === undefined) own.set(lead, k);
      else if (owner !== joined) partition.join((joined = owner), k);
    }
  });
  const workOf = (inner: readonly number[]): number => sumOf(inner, (k) => works[k]);
  const blocks = partition.classes().filter((inner) => workOf(inner) >= LEAST_DENSE_WORK);
  const slabs: Slab[] = [];
  const done: number[] = [];
  rowsInGroups(right, blocks).forEach((rows, index) => {
    const inner = blocks[index];
    const found = denseProduct(left.selectColumns(inner), rows, workOf(inner));
    for (const slab of found ?? []) slabs.push(slab);
    for (const k of found ? inner : []) done.push(k);
  });
  const total = matrixOfSlabs(ring, rowCount, right.columnCount, added(ring, slabs));
  const scattered = complement(done, left.columnCount).filter((k) => works[k] > 0);
  if (scattered.length === 0) return total;
  return total.add(sparseProduct(left.selectColumns(scattered), right.selectRows(scattered)));
}

/** The matrices of some disjoint, increasing lists of rows, in one pass. */
function rowsInGroups(matrix: PolyMatrix, groups: readonly (readonly number[])[]): PolyMatrix[] {
  if (groups[0]?.length === matrix.rowCount) return [matrix];
  const [groupOf, positions] = [new Int32Array(matrix.rowCount).fill(-1), new Int32Array(matrix.rowCount)];
  groups.forEach((rows, group) => rows.forEach((row, k) => ([groupOf[row], positions[row]] = [group, k])));
  const parts = groups.map(() => new Array<Column>(matrix.columnCount).fill(ZERO_COLUMN));
  matrix.columns.forEach(({ rows, entries }, j) => {
    for (let k = 0; k < rows.length; k++) {
      if (groupOf[rows[k]] < 0) continue;
      const part = parts[groupOf[rows[k]]];
      if (part[j] === ZERO_COLUMN) part[j] = { rows: [], entries: [] };
      (part[j].rows as number[]).push(positions[rows[k]]);
      (part[j].entries as Polynomial[]).push(entries[k]);
    }
  });
  return parts.map((columns, group) => new PolyMatrix(matrix.ring, groups[group].length, columns));
}

/** Slabs in the same place are added before they become polynomials. */
function added(ring: Ring, slabs: readonly Slab[]): Slab[] {
  const places = groupBy(slabs, ({ rows, columns }) => `${rows} ${columns}`);
  return Array.from(places.values(), (alike) => alike.reduce((sum, slab) => slabSum(ring, sum, slab)));
}

/**
 * The product in slabs, unless term by term, at the cost of `work`, is quicker. In a graded matrix, the weight of any one
 * entry tells which rows of `left`, and which columns of `right`, have the same monomials.
 */
function denseProduct(left: PolyMatrix, right: PolyMatrix, work: number): Slab[] | undefined {
  const { ring } = left;
  const inner = range(0, left.columnCount);
  const inGroups = (samples: readonly (Polynomial | undefined)[]): number[][] => {
    const groups = groupBy(
      range(0, samples.length),
      (k) => samples[k] && ring.monomials.weight(samples[k].monomials[0]),
    );
    groups.delete(undefined);
    return [...groups.values()];
  };
  const ofRows = new Array<Polynomial | undefined>(left.rowCount).fill(undefined);
  for (const { rows, entries } of left.columns) for (let k = 0; k < rows.length; k++) ofRows[rows[k]] = entries[k];
  const leftExtents = extentsOf(left, inGroups(ofRows), inner);
  const ofColumns = right.columns.map(({ entries }) => entries.at(0));
  const rightExtents = inGroups(ofColumns).flatMap((columns) => extentsOf(right, [inner], columns));
  const size = (list: readonly Extent[]): number => sumOf(list, sizeOfExtent) / inner.length;
  const widest = (list: readonly Extent[]): number => Math.max(...list.map(({ monomials }) => monomials.length));
  const depth = inner.length + widest(leftExtents) * Math.min(widest(rightExtents), 4);
  if (size(leftExtents) * size(rightExtents) * (0.1 + depth / KERNEL_ADVANTAGE) > work) return undefined;
  const rightSlabs = rightExtents.map((extent) => slabOf(right, extent));
  return leftExtents.flatMap((extent) => {
    const slab = slabOf(left, extent);
    return rightSlabs.map((other) => slabProduct(ring, slab, other));
  });
}
