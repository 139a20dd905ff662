// Arithmetic modulo p on the lanes of a vector.
import { loadEight, offsetOf, p, storeEight } from './field';

/**
 * Replaces each 32-bit lane x by a number congruent to x - 2^15 and at most about 2^14 p in size.
 * Flipping bit 15 makes the low half, read with a sign, 2^15 less than it was without one.
 */
export function fold(sums: v128, flip: v128, weights: v128): v128 {
  return i32x4.dot_i16x8_s(v128.xor(sums, flip), weights);
}

/** The value to start a sum from, so that this many folds leave its class as it should be. */
export function foldBias(folds: i32): i32 {
  return (folds << 15) % p;
}

/** The residues of 32-bit lanes in (-p, p). */
export function liftNegative(lanes: v128, primes: v128): v128 {
  return i32x4.min_u(lanes, i32x4.add(lanes, primes));
}

/** The residues of 32-bit lanes in [0, 2p). */
export function lowerExcess(lanes: v128, primes: v128): v128 {
  return i32x4.min_u(lanes, i32x4.sub(lanes, primes));
}

/** The residues of folded lanes. Adding 3 * 2^22 rounds the quotient and leaves it in the low bits. */
function reduceFolded(sums: v128, primes: v128, inverse: v128): v128 {
  const shift = f32x4.splat(12582912);
  const quotient = i32x4.sub(f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(sums), inverse), shift), shift);
  return liftNegative(i32x4.sub(sums, i32x4.mul(quotient, primes)), primes);
}

/** Adds up to 16 folded sums to the entries at the target. */
export function addFolded(target: usize, count: i32, s0: v128, s1: v128, s2: v128, s3: v128): void {
  const primes = i32x4.splat(p);
  const inverse = f32x4.splat(1 / <f32>p);
  const first = i16x8.narrow_i32x4_u(reduceFolded(s0, primes, inverse), reduceFolded(s1, primes, inverse));
  const second = i16x8.narrow_i32x4_u(reduceFolded(s2, primes, inverse), reduceFolded(s3, primes, inverse));
  storeEight(target, addEight(loadEight(target), first), count);
  if (count <= 8) return;
  target += offsetOf(8);
  storeEight(target, addEight(loadEight(target), second), count - 8);
}

/** The sums of 16-bit lanes in [0, p) and in [0, p]. */
export function addEight(a: v128, b: v128): v128 {
  const sum = i16x8.add(a, b);
  return i16x8.min_u(sum, i16x8.sub(sum, i16x8.splat(<i16>p)));
}

export function interleaveLow(a: v128, b: v128): v128 {
  return v128.shuffle<i16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
}

export function interleaveHigh(a: v128, b: v128): v128 {
  return v128.shuffle<i16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
}

export function lowDoubles(lanes: v128): v128 {
  return f64x2.convert_low_i32x4_s(lanes);
}

export function highDoubles(lanes: v128): v128 {
  return f64x2.convert_low_i32x4_s(v128.shuffle<i64>(lanes, lanes, 1, 1));
}

/** The nearest integers to four doubles below 2^51, modulo 2^32. Adding 3 * 2^51 leaves them in the low bits. */
export function roundFour(low: v128, high: v128): v128 {
  const shift = f64x2.splat(6755399441055744);
  return v128.shuffle<i32>(f64x2.add(low, shift), f64x2.add(high, shift), 0, 2, 4, 6);
}

/** Multiples of four residues by `factors`, about in (-p/2, p/2). `ratios` holds the factor over p as doubles. */
export function multiplyFour(lanes: v128, factors: v128, ratios: v128, primes: v128): v128 {
  const quotient = roundFour(f64x2.mul(lowDoubles(lanes), ratios), f64x2.mul(highDoubles(lanes), ratios));
  return i32x4.sub(i32x4.mul(lanes, factors), i32x4.mul(quotient, primes));
}
