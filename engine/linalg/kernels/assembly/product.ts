import { bits, loadEight, loadFour, narrow, offsetOf, p, storeEight, storeFour, strideOf } from './field';
import { addEight, lowerExcess } from './lanes';
import { allocate, release } from './memory';
import { byRows, byTables, chooseMethod } from './methods';
import { multiplyShared } from './share';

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

  combine(x, xs, a21, as, 1, a22, as, m, k);
  combine(y, ys, b12, bs, -1, b, bs, k, n);
  memory.fill(z, 0, m * ys);
  addProduct(z, ys, x, xs, y, ys, m, k, n);
  combine(c12, cs, c12, cs, 1, z, ys, m, n);
  combine(c22, cs, c22, cs, 1, z, ys, m, n);

  memory.fill(z, 0, m * ys);
  addProduct(z, ys, a, as, b, bs, m, k, n);
  combine(c, cs, c, cs, 1, z, ys, m, n);
  addProduct(c, cs, a12, as, b21, bs, m, k, n);

  combine(x, xs, x, xs, -1, a, as, m, k);
  combine(y, ys, b22, bs, -1, y, ys, k, n);
  addProduct(z, ys, x, xs, y, ys, m, k, n);
  combine(c12, cs, c12, cs, 1, z, ys, m, n);
  combine(x, xs, a12, as, -1, x, xs, m, k);
  addProduct(c12, cs, x, xs, b22, bs, m, k, n);
  combine(y, ys, b21, bs, -1, y, ys, k, n);
  addProduct(c21, cs, a22, as, y, ys, m, k, n);

  combine(x, xs, a, as, -1, a21, as, m, k);
  combine(y, ys, b22, bs, -1, b12, bs, k, n);
  addProduct(z, ys, x, xs, y, ys, m, k, n);
  combine(c21, cs, c21, cs, 1, z, ys, m, n);
  combine(c22, cs, c22, cs, 1, z, ys, m, n);
  release(x);
}

/** C = A + B or C = A - B, as the sign says. */
function combine(c: usize, cs: usize, a: usize, as: usize, sign: i32, b: usize, bs: usize, m: i32, n: i32): void {
  for (let i = 0; i < m; i++) combineRows(c + i * cs, a + i * as, sign, b + i * bs, n);
}

function combineRows(c: usize, a: usize, sign: i32, b: usize, n: i32): void {
  const lanes = bits == 1 ? 128 : narrow ? 8 : 4;
  const step = offsetOf(lanes);
  const primes = narrow ? i16x8.splat(<i16>p) : i32x4.splat(p);
  for (let j = 0; j < n; j += lanes, c += step, a += step, b += step) {
    if (bits == 1) {
      v128.store(c, v128.xor(v128.load(a), v128.load(b)));
    } else if (narrow) {
      storeEight(c, addEight(loadEight(a), sign > 0 ? loadEight(b) : i16x8.sub(primes, loadEight(b))), n - j);
    } else {
      const term = sign > 0 ? loadFour(b) : i32x4.sub(primes, loadFour(b));
      storeFour(c, lowerExcess(i32x4.add(loadFour(a), term), primes), n - j);
    }
  }
}
