// Rearranging entries of 1, 2 or 4 bytes, whatever the prime. A short job would spend longer on warming these loops in
// JavaScript than on running them here.
import { storeBytes } from './memory';

/** Rows that are transposed together: a cache line of each still fits the first-level cache. */
const tile: usize = 64;

/** Reads the source as an a x b x c array of runs of this many bytes, and writes it as an a x c x b array. */
export function regroup(target: usize, source: usize, a: usize, b: usize, c: usize, run: usize): void {
  for (let i: usize = 0; i < a; i++, source += b * c * run, target += b * c * run) {
    for (let top: usize = 0; top < b; top += tile) {
      const count = min(tile, b - top);
      for (let k: usize = 0; k < c; k++) {
        copySpaced(target + (k * b + top) * run, source + (top * c + k) * run, c * run, count, run);
      }
    }
  }
}

/** Copies runs that are `step` bytes apart to one stretch. */
function copySpaced(target: usize, source: usize, step: usize, count: usize, run: usize): void {
  const end = target + count * run;
  if (run == 1) for (; target < end; target += 1, source += step) store<u8>(target, load<u8>(source));
  else if (run == 2) for (; target < end; target += 2, source += step) store<u16>(target, load<u16>(source));
  else if (run == 4) for (; target < end; target += 4, source += step) store<u32>(target, load<u32>(source));
  else {
    for (; target < end; target += run, source += step) {
      for (let at: usize = 0; at < run; at += 16) storeBytes(target + at, v128.load(source + at), run - at);
    }
  }
}

/** From each row, the entries of `size` bytes in the `count` listed columns. */
export function gather(
  target: usize,
  source: usize,
  rows: i32,
  stride: usize,
  columns: usize,
  count: usize,
  size: usize,
): void {
  const end = columns + 4 * count;
  for (let i = 0; i < rows; i++, source += stride) {
    let at = columns;
    if (size == 1) for (; at < end; at += 4, target += 1) store<u8>(target, load<u8>(source + load<u32>(at)));
    if (size == 2) for (; at < end; at += 4, target += 2) store<u16>(target, load<u16>(source + 2 * load<u32>(at)));
    if (size == 4) for (; at < end; at += 4, target += 4) store<u32>(target, load<u32>(source + 4 * load<u32>(at)));
  }
}
