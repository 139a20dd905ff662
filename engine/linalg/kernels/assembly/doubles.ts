// Panels and tiles for primes from 2^15 to 2^31: centred residues as doubles, whose sums stay exact below 2^53.
// From 2^23 on, an entry takes two steps: a b = low(a) b + high(a) (2^16 b mod p).
import { centre, entryAt, loadFour, offsetOf, p, storeFour } from './field';
import { highDoubles, liftNegative, lowDoubles, lowerExcess, multiplyFour, roundFour } from './lanes';

/** The columns of a tile. It has two rows. */
export const doubleColumns = 8;
/** A product is below 2^44, or the two for an entry are below 3 * 2^44 together: a sum stays below 3 * 2^51. */
export const doubleSteps = 256;

export function stepsPerEntry(): i32 {
  return p < 1 << 23 ? 1 : 2;
}

/** For each step, one double for each of the two rows: 16 bytes. */
export function packDoubleRows(target: usize, first: usize, second: usize, k: i32): void {
  const one = offsetOf(1);
  for (let at: usize = 0; at < offsetOf(k); at += one, target += 16) {
    let pair = i32x4.replace_lane(i32x4.splat(centre(entryAt(first + at))), 1, centre(entryAt(second + at)));
    if (stepsPerEntry() == 2) {
      const low = i32x4.shr_s(i32x4.shl(pair, 16), 16);
      v128.store(target, lowDoubles(low));
      pair = i32x4.shr_s(i32x4.sub(pair, low), 16);
      target += 16;
    }
    v128.store(target, lowDoubles(pair));
  }
}

/** For each step, a row of eight doubles: 64 bytes. */
export function packDoubleStrip(target: usize, b: usize, bs: usize, k: i32): void {
  const primes = i32x4.splat(p);
  const half = i32x4.splat(p >> 1);
  const ratio = f64x2.splat(65536 / <f64>p);
  const steps = stepsPerEntry();
  for (let i = 0; i < k; i++, b += bs, target += 64 * steps) {
    for (let part = 0; part < 2; part++) {
      const lanes = loadFour(b + offsetOf(4 * part));
      storeDoubles(target + 32 * part, i32x4.sub(lanes, v128.and(i32x4.gt_s(lanes, half), primes)));
      if (steps == 2) storeDoubles(target + 32 * part + 64, multiplyFour(lanes, i32x4.splat(65536), ratio, primes));
    }
  }
}

function storeDoubles(target: usize, lanes: v128): void {
  v128.store(target, lowDoubles(lanes));
  v128.store(target, highDoubles(lanes), 16);
}

export function addDoubleTile(c: usize, cs: usize, a: usize, b: usize, steps: i32, rows: i32, columns: i32): void {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let t0 = s0;
  let t1 = s0;
  let t2 = s0;
  let t3 = s0;
  const end = a + 16 * steps;
  do {
    const x = v128.load64_splat(a);
    const y = v128.load64_splat(a, 8);
    let pair = v128.load(b);
    s0 = f64x2.add(s0, f64x2.mul(x, pair));
    t0 = f64x2.add(t0, f64x2.mul(y, pair));
    pair = v128.load(b, 16);
    s1 = f64x2.add(s1, f64x2.mul(x, pair));
    t1 = f64x2.add(t1, f64x2.mul(y, pair));
    pair = v128.load(b, 32);
    s2 = f64x2.add(s2, f64x2.mul(x, pair));
    t2 = f64x2.add(t2, f64x2.mul(y, pair));
    pair = v128.load(b, 48);
    s3 = f64x2.add(s3, f64x2.mul(x, pair));
    t3 = f64x2.add(t3, f64x2.mul(y, pair));
    a += 16;
    b += 64;
  } while (a < end);
  addSums(c, columns, s0, s1, s2, s3);
  if (rows > 1) addSums(c + cs, columns, t0, t1, t2, t3);
}

function addSums(target: usize, count: i32, s0: v128, s1: v128, s2: v128, s3: v128): void {
  const first = roundFour(remainders(s0), remainders(s1));
  const second = roundFour(remainders(s2), remainders(s3));
  addFour(target, first, count);
  if (count > 4) addFour(target + offsetOf(4), second, count - 4);
}

function remainders(sums: v128): v128 {
  const quotients = f64x2.nearest(f64x2.mul(sums, f64x2.splat(1 / <f64>p)));
  return f64x2.sub(sums, f64x2.mul(quotients, f64x2.splat(<f64>p)));
}

function addFour(target: usize, centred: v128, count: i32): void {
  const primes = i32x4.splat(p);
  storeFour(target, lowerExcess(i32x4.add(loadFour(target), liftNegative(centred, primes)), primes), count);
}
