// The prime in use, and how its residues lie in memory. A matrix is an address and a stride in bytes.
import { storeBytes } from './memory';

export let p: i32 = 0;
/** The bits of an entry: 1, 8, 16 or 32. */
export let bits: i32 = 0;
/** Whether residues fit a signed 16-bit lane, with room for sums of their products in 32 bits. */
export let narrow: bool = false;
/** The lanes (1, 2^16 mod p), for `fold`. */
export let foldWeights: i32 = 0;
/** How many sums of two products of centred residues can be added to a folded lane. At least 3. */
export let foldPeriod: i32 = 0;

export function usePrime(prime: i32): void {
  if (prime == p) return;
  p = prime;
  bits = p == 2 ? 1 : p < 1 << 8 ? 8 : p < 1 << 16 ? 16 : 32;
  narrow = p < 1 << 15;
  if (!narrow) return;
  const weight = centre(65536 % p);
  const half = p >> 1;
  foldWeights = (weight << 16) | 1;
  foldPeriod = (i32.MAX_VALUE - 32768 * (abs(weight) + 1)) / (2 * half * half);
}

export function centre(a: i32): i32 {
  return a > p >> 1 ? a - p : a;
}

/** The offset of a column. Over F_2 it must be a multiple of 8. */
export function offsetOf(column: i32): usize {
  return <usize>((<u64>column * <u64>bits) >> 3);
}

/** The bytes of a row. Over F_2 a row is padded to whole vectors, and the padding holds anything. */
export function strideOf(columns: i32): usize {
  return bits == 1 ? (<usize>((columns + 127) >> 7)) << 4 : offsetOf(columns);
}

/** Not for F_2. */
export function entryAt(address: usize): i32 {
  return bits == 8 ? <i32>load<u8>(address) : bits == 16 ? <i32>load<u16>(address) : load<i32>(address);
}

/** Eight residues of a narrow prime, in 16-bit lanes. */
export function loadEight(address: usize): v128 {
  return bits == 8 ? v128.load8x8_u(address) : v128.load(address);
}

export function storeEight(address: usize, lanes: v128, count: i32): void {
  if (bits == 8) storeBytes(address, i8x16.narrow_i16x8_u(lanes, lanes), min(count, 8));
  else storeBytes(address, lanes, 2 * count);
}

/** Four residues of a wide prime, in 32-bit lanes. */
export function loadFour(address: usize): v128 {
  return bits == 16 ? v128.load16x4_u(address) : v128.load(address);
}

export function storeFour(address: usize, lanes: v128, count: i32): void {
  if (bits == 16) storeBytes(address, i16x8.narrow_i32x4_u(lanes, lanes), 2 * min(count, 4));
  else storeBytes(address, lanes, 4 * count);
}

export function invert(a: i32): i32 {
  let remainder = p;
  let factor = 0;
  let nextFactor = 1;
  while (a != 0) {
    const quotient = remainder / a;
    const rest = remainder - quotient * a;
    const cofactor = factor - quotient * nextFactor;
    remainder = a;
    factor = nextFactor;
    a = rest;
    nextFactor = cofactor;
  }
  return factor < 0 ? factor + p : factor;
}
