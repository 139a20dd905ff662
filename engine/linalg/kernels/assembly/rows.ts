// C += A B one row at a time, with no packing and no work for a zero of A: for sparse A and for few rows.
import { bits, centre, entryAt, foldPeriod, foldWeights, loadEight, loadFour, narrow } from './field';
import { offsetOf, p, storeFour, strideOf } from './field';
import { addFolded, fold, foldBias, interleaveHigh, interleaveLow } from './lanes';
import { liftNegative, lowerExcess, multiplyFour } from './lanes';
import { scratch } from './memory';

/** The scratch area holds a list of terms: the address of a row of B, then its factor. */
const termBytes: usize = 8;
const maximumTerms = 64;

export function multiplyByRows(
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
  for (let i = 0; i < m; i++) addRowProduct(c + i * cs, a + i * as, b, bs, k, n);
}

function addRowProduct(target: usize, a: usize, b: usize, bs: usize, k: i32, n: i32): void {
  let count = 0;
  for (let start = 0; start < k; start += 16) {
    for (let mask = nonZeroMask(a, start, k); mask != 0; mask &= mask - 1) {
      const j = start + ctz(mask);
      setTerm(count++, b + j * bs, bits == 1 ? 1 : entryAt(a + offsetOf(j)));
      if (count < maximumTerms) continue;
      addTerms(target, count, n);
      count = 0;
    }
  }
  if (count > 0) addTerms(target, count, n);
}

/** One bit for each of the 16 entries from `start` that is before `end` and not zero. */
export function nonZeroMask(row: usize, start: i32, end: i32): i32 {
  const at = row + offsetOf(start);
  const inside = (1 << min(16, end - start)) - 1;
  if (bits == 1) return (<i32>load<u16>(at)) & inside;
  let bytes = v128.load(at);
  if (bits == 16) bytes = i8x16.narrow_i16x8_s(bytes, v128.load(at, 16));
  if (bits == 32) {
    const first = i16x8.narrow_i32x4_s(bytes, v128.load(at, 16));
    bytes = i8x16.narrow_i16x8_s(first, i16x8.narrow_i32x4_s(v128.load(at, 32), v128.load(at, 48)));
  }
  return ~i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(0))) & inside;
}

/** The target may be the source. */
export function addMultiple(target: usize, source: usize, factor: i32, n: i32): void {
  if (factor == 0) return;
  setTerm(0, source, factor);
  addTerms(target, 1, n);
}

function setTerm(index: i32, row: usize, factor: i32): void {
  store<usize>(scratch + index * termBytes, row);
  store<i32>(scratch + index * termBytes, centre(factor), 4);
}

function addTerms(target: usize, count: i32, n: i32): void {
  if (bits == 1) addBitTerms(target, scratch + count * termBytes, strideOf(n));
  else if (narrow) addNarrowTerms(target, count, n);
  else addWideTerms(target, scratch + count * termBytes, n);
}

function addBitTerms(target: usize, end: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 32) {
    let s0 = v128.load(target + at);
    let s1 = v128.load(target + at, 16);
    for (let term = scratch; term < end; term += termBytes) {
      const source = load<usize>(term) + at;
      s0 = v128.xor(s0, v128.load(source));
      s1 = v128.xor(s1, v128.load(source, 16));
    }
    v128.store(target + at, s0);
    if (at + 16 < bytes) v128.store(target + at, s1, 16);
  }
}

/** Takes the terms two at a time. The rows of B are not centred, which halves the period of the folds. */
function addNarrowTerms(target: usize, count: i32, n: i32): void {
  if (count & 1) setTerm(count++, load<usize>(scratch), 0);
  const end = scratch + count * termBytes;
  for (let term = scratch; term < end; term += 2 * termBytes) store<i16>(term, load<i16>(term, 12), 6);
  const period = min(foldPeriod >> 1, maximumTerms);
  const bias = i32x4.splat(foldBias((count / 2 + period - 1) / period));
  const flip = i32x4.splat(0x8000);
  const weights = i32x4.splat(foldWeights);
  const eight = offsetOf(8);
  for (let j = 0, at: usize = 0; j < n; j += 16, at += 2 * eight) {
    let s0 = bias;
    let s1 = bias;
    let s2 = bias;
    let s3 = bias;
    for (let term = scratch; term < end;) {
      const stop = min(end, term + 2 * period * termBytes);
      for (; term < stop; term += 2 * termBytes) {
        const factors = v128.load32_splat(term, 4);
        const first = load<usize>(term) + at;
        const second = load<usize>(term, 8) + at;
        let x = loadEight(first);
        let y = loadEight(second);
        s0 = i32x4.add(s0, i32x4.dot_i16x8_s(factors, interleaveLow(x, y)));
        s1 = i32x4.add(s1, i32x4.dot_i16x8_s(factors, interleaveHigh(x, y)));
        x = loadEight(first + eight);
        y = loadEight(second + eight);
        s2 = i32x4.add(s2, i32x4.dot_i16x8_s(factors, interleaveLow(x, y)));
        s3 = i32x4.add(s3, i32x4.dot_i16x8_s(factors, interleaveHigh(x, y)));
      }
      s0 = fold(s0, flip, weights);
      s1 = fold(s1, flip, weights);
      s2 = fold(s2, flip, weights);
      s3 = fold(s3, flip, weights);
    }
    addFolded(target + at, n - j, s0, s1, s2, s3);
  }
}

function addWideTerms(target: usize, end: usize, n: i32): void {
  const primes = i32x4.splat(p);
  const inverse = f64x2.splat(1 / <f64>p);
  const four = offsetOf(4);
  for (let j = 0, at: usize = 0; j < n; j += 4, at += four) {
    let sums = loadFour(target + at);
    for (let term = scratch; term < end; term += termBytes) {
      const factors = v128.load32_splat(term, 4);
      const ratios = f64x2.mul(f64x2.convert_low_i32x4_s(factors), inverse);
      const products = multiplyFour(loadFour(load<usize>(term) + at), factors, ratios, primes);
      sums = lowerExcess(i32x4.add(sums, liftNegative(products, primes)), primes);
    }
    storeFour(target + at, sums, n - j);
  }
}
