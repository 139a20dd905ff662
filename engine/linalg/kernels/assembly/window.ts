// The elimination of a few long rows. Their first columns decide which combinations of them are wanted, and then one
// product forms those, which all threads can share. Halving would make many products that are too small for that.
import { copyColumns, takeColumns } from './columns';
import { reduceBlock } from './echelon';
import { bits, offsetOf, p, strideOf } from './field';
import { allocate, moveBytes, release, storeBytes } from './memory';
import { addProduct } from './product';
import { addMultiple, nonZeroMask } from './rows';

/** The window costs 2 m^3, and the product m^2 n. */
export function windowPays(m: i32, n: i32): bool {
  return m >= 16 && m <= (bits == 1 ? 512 : 256) && n >= (bits == 1 ? 12 : 6) * m && n >= 256;
}

/**
 * Finds the r pivots among the first columns that are not zero, and returns r. The first r rows become a reduced block,
 * and the others are reduced by it. All lose its pivot columns.
 */
export function reduceByWindow(a: usize, as: usize, m: i32, n: i32, pivots: usize): i32 {
  const most = m + (m >> 3) + 4;
  const columns = allocate(most, 4);
  const width = listColumns(a, as, m, n, columns, most);
  let rank = 0;
  if (width > 0) {
    // Beside an identity, the reduction records its combinations.
    const ws = strideOf(width + m);
    const window = allocate(m, ws);
    const found = allocate(m, 4);
    for (let at: usize = 0; at < <usize>m * ws; at += 16) v128.store(window + at, i8x16.splat(0));
    copyColumns(window, ws, a, as, m, columns, width);
    for (let i = 0; i < m; i++) setOne(window + i * ws, width + i);
    reduceBlock(window, ws, m, width + m, found);
    for (; rank < m && load<i32>(found + 4 * rank) < width; rank++) {
      store<i32>(pivots + 4 * rank, load<i32>(columns + 4 * load<i32>(found + 4 * rank)));
    }
    takeColumns(allocate(m, strideOf(rank)), a, as, m, n, pivots, rank);
    const sources = takeSources(a, as, m, n - rank, rank, found, width);
    const factors = allocate(m, strideOf(rank));
    for (let j = 0; j < rank; j++) store<i32>(columns + 4 * j, width - rank + j);
    copyColumns(factors, strideOf(rank), window, ws, m, columns, rank);
    // Only a reduced block is kept with the other sign.
    for (let i = rank; i < m; i++) addMultiple(factors + i * strideOf(rank), factors + i * strideOf(rank), p - 2, rank);
    const skipped = load<i32>(pivots) & ~127;
    const at = offsetOf(skipped);
    addProduct(a + at, as, factors, strideOf(rank), sources + at, strideOf(n - rank), m, rank, n - rank - skipped);
  }
  release(columns);
  return rank;
}

/** Lists the first columns that are not zero, at most `most`, and counts them. */
function listColumns(a: usize, as: usize, m: i32, n: i32, columns: usize, most: i32): i32 {
  let count = 0;
  for (let start = 0; start < n && count < most; start += 16) {
    let mask = 0;
    for (let i = 0; i < m && mask != 0xffff; i++) mask |= nonZeroMask(a + i * as, start, n);
    for (; mask != 0 && count < most; mask &= mask - 1) store<i32>(columns + 4 * count++, start + ctz(mask));
  }
  return count;
}

/** The entry must be zero. */
function setOne(row: usize, column: i32): void {
  const at = bits == 1 ? row + (column >> 3) : row + offsetOf(column);
  store<u8>(at, (<i32>load<u8>(at)) | (bits == 1 ? 1 << (column & 7) : 1));
}

/**
 * A row whose column of the identity is a pivot gets a combination of the others added, and moves to the bottom. Those
 * others are copied to the matrix that is returned, and the top is cleared for their combinations.
 */
function takeSources(a: usize, as: usize, m: i32, n: i32, rank: i32, found: usize, width: i32): usize {
  const bytes = strideOf(n);
  const sources = allocate(rank, bytes);
  for (let i = m - 1, bottom = m - 1, source = rank - 1; i >= 0; i--) {
    if (bottom >= rank && load<i32>(found + 4 * bottom) == width + i) moveBytes(a + bottom-- * as, a + i * as, bytes);
    else moveBytes(sources + source-- * bytes, a + i * as, bytes);
  }
  for (let i = 0; i < rank; i++) {
    for (let at: usize = 0; at < bytes; at += 16) storeBytes(a + i * as + at, i8x16.splat(0), bytes - at);
  }
  return sources;
}
