// Rows over F_2: bit j % 8 of byte j / 8 is the entry in column j.
import { storeBytes } from './memory';

/** From one byte for each entry, with no gap between the rows. */
export function packBits(target: usize, stride: usize, bytes: usize, m: i32, n: i32): void {
  for (let i = 0; i < m; i++, target += stride, bytes += n) {
    for (let j = 0; j < n; j += 16) store<u16>(target + (j >> 3), i8x16.bitmask(i16x8.shl(v128.load(bytes + j), 7)));
  }
}

export function unpackBits(bytes: usize, source: usize, stride: usize, m: i32, n: i32): void {
  const weights = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128);
  for (let i = 0; i < m; i++, source += stride, bytes += n) {
    for (let j = 0; j < n; j += 16) {
      const pair = v128.load16_splat(source + (j >> 3));
      const spread = v128.shuffle<u8>(pair, pair, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1);
      storeBytes(bytes + j, i8x16.min_u(v128.and(spread, weights), i8x16.splat(1)), n - j);
    }
  }
}

/** As `gather` in columns.ts. A word is written only when all the bits that it replaces have been read. */
export function gatherBits(target: usize, source: usize, runs: usize, end: usize): void {
  let word: u64 = 0;
  let filled: u64 = 0;
  for (; runs < end; runs += 8) {
    for (let from = load<u32>(runs), stop = from + load<u32>(runs, 4); from < stop; from += 56) {
      const count = <u64>min<u32>(56, stop - from);
      const taken = (load<u64>(source + (from >> 3)) >> (<u64>(from & 7))) & (((<u64>1) << count) - 1);
      word |= taken << filled;
      filled += count;
      if (filled < 64) continue;
      store<u64>(target, word);
      target += 8;
      filled -= 64;
      word = taken >> (count - filled);
    }
  }
  if (filled > 0) store<u64>(target, word);
}
