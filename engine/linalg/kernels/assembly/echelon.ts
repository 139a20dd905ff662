// The reduced echelon form by halving the rows, so that nearly all the work is in products.
//
// A reduced block of rank r is kept as its increasing pivots and, in its first r rows, minus its other n - r columns.
// With that sign, reducing rows by the block only adds a product.
import { takeColumns } from './columns';
import { bits, entryAt, invert, offsetOf, p, strideOf } from './field';
import { allocate, moveBytes, release } from './memory';
import { addProduct } from './product';
import { addMultiple, nonZeroMask } from './rows';
import { reduceByWindow, windowPays } from './window';

/** Reduces A in place, lists its pivots and returns its rank r. The other columns are left as an r x (n - r) matrix. */
export function reduce(a: usize, m: i32, n: i32, pivots: usize): i32 {
  const as = strideOf(n);
  const rank = reduceBlock(a, as, m, n, pivots);
  const stride = strideOf(n - rank);
  for (let i = 0; i < rank; i++) {
    moveBytes(a + i * stride, a + i * as, stride);
    addMultiple(a + i * stride, a + i * stride, p - 2, n - rank);
  }
  return rank;
}

export function reduceBlock(a: usize, as: usize, m: i32, n: i32, pivots: usize, mayUseWindow: bool = true): i32 {
  if (m == 0 || n == 0) return 0;
  if (m == 1) return reduceRow(a, n, pivots);
  const byWindow = mayUseWindow && windowPays(m, n);
  const upperRank = byWindow
    ? reduceByWindow(a, as, m, n, pivots)
    : reduceBlock(a, as, m >> 1, n, pivots, mayUseWindow);
  if (byWindow && upperRank == 0) return 0;
  const half = byWindow ? upperRank : m >> 1;
  const lower = a + half * as;
  if (!byWindow) eliminate(lower, m - half, a, as, n, pivots, upperRank);
  const lowerPivots = pivots + 4 * upperRank;
  // Where a window holds few pivots, so will the next.
  const isPromising = byWindow ? 3 * upperRank >= m : mayUseWindow;
  const lowerRank = reduceBlock(lower, as, m - half, n - upperRank, lowerPivots, isPromising);
  if (lowerRank == 0) return upperRank;
  eliminate(a, upperRank, lower, as, n - upperRank, lowerPivots, lowerRank);
  merge(a, lower, as, strideOf(n - upperRank - lowerRank), pivots, upperRank, lowerRank);
  return upperRank + lowerRank;
}

function reduceRow(row: usize, n: i32, pivots: usize): i32 {
  for (let start = 0; start < n; start += 16) {
    const mask = nonZeroMask(row, start, n);
    if (mask == 0) continue;
    store<i32>(pivots, start + ctz(mask));
    const leading = allocate(1, 16);
    takeColumns(leading, row, 0, 1, n, pivots, 1);
    if (bits != 1) addMultiple(row, row, p - 1 - invert(entryAt(leading)), n - 1);
    release(leading);
    return 1;
  }
  return 0;
}

/** Reduces m rows of n columns by a reduced block, and drops its pivot columns from them. */
function eliminate(rows: usize, m: i32, block: usize, stride: usize, n: i32, pivots: usize, rank: i32): void {
  if (m == 0 || rank == 0 || rank == n) return;
  const factors = allocate(m, strideOf(rank));
  takeColumns(factors, rows, stride, m, n, pivots, rank);
  // The block is zero in the columns before its first pivot.
  const skipped = load<i32>(pivots) & ~127;
  const at = offsetOf(skipped);
  addProduct(rows + at, stride, factors, strideOf(rank), block + at, stride, m, rank, n - rank - skipped);
  release(factors);
}

/** Sorts the rows of both blocks by pivot. The lower pivots count only the columns that the upper block left. */
function merge(a: usize, lower: usize, as: usize, bytes: usize, pivots: usize, upperRank: i32, lowerRank: i32): void {
  const lowerPivots = allocate(lowerRank, 4);
  for (let j = 0, passed = 0; j < lowerRank; j++) {
    const column = load<i32>(pivots + 4 * (upperRank + j));
    while (passed < upperRank && load<i32>(pivots + 4 * passed) <= column + passed) passed++;
    store<i32>(lowerPivots + 4 * j, column + passed);
  }
  const isInOrder = upperRank == 0 || load<i32>(pivots + 4 * (upperRank - 1)) < load<i32>(lowerPivots);
  if (isInOrder && lower == a + upperRank * as) {
    moveBytes(pivots + 4 * upperRank, lowerPivots, 4 * lowerRank);
    return release(lowerPivots);
  }
  const lowerRows = allocate(lowerRank, bytes);
  for (let j = 0; j < lowerRank; j++) moveBytes(lowerRows + j * bytes, lower + j * as, bytes);
  for (let i = upperRank - 1, j = lowerRank - 1; j >= 0;) {
    const place = i + j + 1;
    const isUpper = i >= 0 && load<i32>(pivots + 4 * i) > load<i32>(lowerPivots + 4 * j);
    store<i32>(pivots + 4 * place, load<i32>(isUpper ? pivots + 4 * i : lowerPivots + 4 * j));
    moveBytes(a + place * as, isUpper ? a + i * as : lowerRows + j * bytes, bytes);
    if (isUpper) i--;
    else j--;
  }
  release(lowerPivots);
}
