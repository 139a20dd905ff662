// The choice between the three ways to add a product. `node bench/kernels.ts --cutoffs` times both sides of each.
import { bits, narrow, p } from './field';
import { multiplyByPanels } from './panels';
import { multiplyByRows, nonZeroMask } from './rows';
import { largestTablePrime, multiplyByTables, rowsPerTable } from './tables';

export const byRows = 0;
export const byPanels = 1;
export const byTables = 2;

/** Packing B pays from this many rows of A. */
const panelRows = 3;
/** The rows of A from which its density is estimated. */
const sampleRows = 24;

export function chooseMethod(a: usize, as: usize, m: i32, k: i32, n: i32): i32 {
  const tables = p <= largestTablePrime && m >= tableRows() && k >= 12 * rowsPerTable() && (n >= 48 || bits == 1);
  const method = tables ? byTables : bits == 1 || m < panelRows ? byRows : byPanels;
  if (method == byRows || n < 32) return method;
  return density(a, as, m, k) * speedOf(method) < speedOf(byRows) ? byRows : method;
}

/** Filling the tables pays from this many rows of A. */
function tableRows(): i32 {
  return p == 2 ? 64 : p <= 7 ? 96 : 192;
}

/** Multiplications in a nanosecond on one core, roughly. */
export function speedOf(method: i32): f64 {
  if (method == byTables) return bits == 1 ? 3000 : 45 * rowsPerTable();
  if (method == byPanels) return narrow ? 36 : p < 1 << 23 ? 12 : 6;
  return bits == 1 ? 250 : narrow ? 11 : 2;
}

function density(a: usize, as: usize, m: i32, k: i32): f64 {
  const samples = min(m, sampleRows);
  let count: i64 = 0;
  for (let sample = 0; sample < samples; sample++) {
    const row = a + <usize>((<i64>sample * m) / samples) * as;
    for (let start = 0; start < k; start += 16) count += popcnt(nonZeroMask(row, start, k));
  }
  return <f64>count / (<f64>samples * k);
}

export function multiplyBy(
  method: i32,
  c: usize,
  cs: usize,
  a: usize,
  as: usize,
  b: usize,
  bs: usize,
  m: i32,
  k: i32,
  n: i32,
): void {
  if (method == byRows) multiplyByRows(c, cs, a, as, b, bs, m, k, n);
  else if (method == byPanels) multiplyByPanels(c, cs, a, as, b, bs, m, k, n);
  else multiplyByTables(c, cs, a, as, b, bs, m, k, n);
}
