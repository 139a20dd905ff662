// Panels and tiles for primes below 2^15: centred 16-bit residues, and one dot product for eight multiplications.
import { foldPeriod, foldWeights, loadEight, offsetOf, p } from './field';
import { addFolded, fold, foldBias, interleaveHigh, interleaveLow } from './lanes';

/** The columns of a tile. It has two rows. */
export const dotColumns = 16;
/** A packed strip of B then takes 16 KB, and stays in the first cache. */
export const dotDepth = 512;

function loadCentred(address: usize): v128 {
  const lanes = loadEight(address);
  const large = i16x8.gt_s(lanes, i16x8.splat(<i16>(p >> 1)));
  return i16x8.sub(lanes, v128.and(large, i16x8.splat(<i16>p)));
}

/** For each step, two neighbouring entries of the first row and then of the second: 8 bytes. */
export function packDotRows(target: usize, first: usize, second: usize, k: i32): void {
  const eight = offsetOf(8);
  for (let done = 0, at: usize = 0; done < k; done += 8, at += eight, target += 32) {
    const x = loadCentred(first + at);
    const y = loadCentred(second + at);
    v128.store(target, v128.shuffle<i32>(x, y, 0, 4, 1, 5));
    v128.store(target, v128.shuffle<i32>(x, y, 2, 6, 3, 7), 16);
  }
}

/** For each step, two rows interleaved: 64 bytes. An odd last row is paired with zeros. */
export function packDotStrip(target: usize, b: usize, bs: usize, k: i32): void {
  const eight = offsetOf(8);
  for (let i = 0; i < k; i += 2, b += 2 * bs) {
    for (let at: usize = 0; at <= eight; at += eight, target += 32) {
      const x = loadCentred(b + at);
      const y = i + 1 < k ? loadCentred(b + bs + at) : i16x8.splat(0);
      v128.store(target, interleaveLow(x, y));
      v128.store(target, interleaveHigh(x, y), 16);
    }
  }
}

export function addDotTile(c: usize, cs: usize, a: usize, b: usize, steps: i32, rows: i32, columns: i32): void {
  const period = min(foldPeriod, dotDepth);
  const end = a + 8 * steps;
  let s0 = i32x4.splat(foldBias((steps + period - 1) / period));
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let t0 = s0;
  let t1 = s0;
  let t2 = s0;
  let t3 = s0;
  const flip = i32x4.splat(0x8000);
  const weights = i32x4.splat(foldWeights);
  do {
    const stop = min(end, a + 8 * period);
    do {
      const x = v128.load32_splat(a);
      const y = v128.load32_splat(a, 4);
      let pairs = v128.load(b);
      s0 = i32x4.add(s0, i32x4.dot_i16x8_s(x, pairs));
      t0 = i32x4.add(t0, i32x4.dot_i16x8_s(y, pairs));
      pairs = v128.load(b, 16);
      s1 = i32x4.add(s1, i32x4.dot_i16x8_s(x, pairs));
      t1 = i32x4.add(t1, i32x4.dot_i16x8_s(y, pairs));
      pairs = v128.load(b, 32);
      s2 = i32x4.add(s2, i32x4.dot_i16x8_s(x, pairs));
      t2 = i32x4.add(t2, i32x4.dot_i16x8_s(y, pairs));
      pairs = v128.load(b, 48);
      s3 = i32x4.add(s3, i32x4.dot_i16x8_s(x, pairs));
      t3 = i32x4.add(t3, i32x4.dot_i16x8_s(y, pairs));
      a += 8;
      b += 64;
    } while (a < stop);
    s0 = fold(s0, flip, weights);
    s1 = fold(s1, flip, weights);
    s2 = fold(s2, flip, weights);
    s3 = fold(s3, flip, weights);
    t0 = fold(t0, flip, weights);
    t1 = fold(t1, flip, weights);
    t2 = fold(t2, flip, weights);
    t3 = fold(t3, flip, weights);
  } while (a < end);
  addFolded(c, columns, s0, s1, s2, s3);
  if (rows > 1) addFolded(c + cs, columns, t0, t1, t2, t3);
}
