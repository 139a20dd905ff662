import { bits, narrow, offsetOf, strideOf } from './field';
import { allocate, release } from './memory';
import { byRows, byTables, chooseMethod } from './methods';
import { combineShared, multiplyShared } from './share';

/** C += A B, where A is m x k and B is k x n. */
export function addProduct(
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
  if (m == 0 || k == 0 || n == 0) return;
  const method = chooseMethod(a, as, m, k, n);
  if (method == byRows || min(m, min(k, n)) < winogradSize(method)) {
    return multiplyShared(method, c, cs, a, as, b, bs, m, k, n);
  }
  const unit = bits == 1 ? 1024 : method == byTables ? 128 : 32;
  const m0 = m & ~1;
  const k0 = k - (k % (bits == 1 ? 256 : 2));
  const n0 = n - (n % unit);
  addWinograd(c, cs, a, as, b, bs, m0 / 2, k0 / 2, n0 / 2);
  addProduct(c, cs, a + offsetOf(k0), as, b + k0 * bs, bs, m0, k - k0, n0);
  addProduct(c + offsetOf(n0), cs, a, as, b + offsetOf(n0), bs, m0, k, n - n0);
  addProduct(c + m0 * cs, cs, a + m0 * as, as, b, bs, m - m0, k, n);
}

/** The least size at which one level of Strassen-Winograd wins; see `node bench/kernels.ts --cutoffs`. */
function winogradSize(method: i32): i32 {
  if (method == byTables) return 8192;
  return narrow ? 1024 : 512;
}

/** Seven products of quarters, which are m x k and k x n, with one temporary quarter for each of A, B and C. */
export function addWinograd(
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
  const a12 = a + offsetOf(k);
  const a21 = a + m * as;
  const a22 = a21 + offsetOf(k);
  const b12 = b + offsetOf(n);
  const b21 = b + k * bs;
  const b22 = b21 + offsetOf(n);
  const c12 = c + offsetOf(n);
  const c21 = c + m * cs;
  const c22 = c21 + offsetOf(n);
  const xs = strideOf(k);
  const ys = strideOf(n);
  const x = allocate(m, xs);
  const y = allocate(k, ys);
  const z = allocate(m, ys);

  combineShared(x, xs, a21, as, 1, a22, as, m, k);
  combineShared(y, ys, b12, bs, -1, b, bs, k, n);
  memory.fill(z, 0, m * ys);
  addProduct(z, ys, x, xs, y, ys, m, k, n);
  combineShared(c12, cs, c12, cs, 1, z, ys, m, n);
  combineShared(c22, cs, c22, cs, 1, z, ys, m, n);

  memory.fill(z, 0, m * ys);
  addProduct(z, ys, a, as, b, bs, m, k, n);
  combineShared(c, cs, c, cs, 1, z, ys, m, n);
  addProduct(c, cs, a12, as, b21, bs, m, k, n);

  combineShared(x, xs, x, xs, -1, a, as, m, k);
  combineShared(y, ys, b22, bs, -1, y, ys, k, n);
  addProduct(z, ys, x, xs, y, ys, m, k, n);
  combineShared(c12, cs, c12, cs, 1, z, ys, m, n);
  combineShared(x, xs, a12, as, -1, x, xs, m, k);
  addProduct(c12, cs, x, xs, b22, bs, m, k, n);
  combineShared(y, ys, b21, bs, -1, y, ys, k, n);
  addProduct(c21, cs, a22, as, y, ys, m, k, n);

  combineShared(x, xs, a, as, -1, a21, as, m, k);
  combineShared(y, ys, b22, bs, -1, b12, bs, k, n);
  addProduct(z, ys, x, xs, y, ys, m, k, n);
  combineShared(c21, cs, c21, cs, 1, z, ys, m, n);
  combineShared(c22, cs, c22, cs, 1, z, ys, m, n);
  release(x);
}
