// Sums and differences of matrices.
import { bits, loadEight, loadFour, narrow, offsetOf, p, storeEight, storeFour } from './field';
import { addEight, lowerExcess } from './lanes';

/** C = A + B or C = A - B, as the sign says. */
export function combine(
  c: usize,
  cs: usize,
  a: usize,
  as: usize,
  sign: i32,
  b: usize,
  bs: usize,
  m: i32,
  n: i32,
): void {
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
