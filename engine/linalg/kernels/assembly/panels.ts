// C += A B in blocks that fit the caches. B is packed in strips as wide as a tile, and A in pairs of rows.
import { addDotTile, dotColumns, dotDepth, packDotRows, packDotStrip } from './dot';
import { addDoubleTile, doubleColumns, doubleSteps, packDoubleRows, packDoubleStrip, stepsPerEntry } from './doubles';
import { narrow, offsetOf } from './field';
import { scratch } from './memory';

/** With at most 256 steps, the packed rows take at most 256 KB and the packed strips 2 MB. */
const blockRows = 128;
const blockStrips = 128;
const packedRowBytes: usize = 256 << 10;

export function multiplyByPanels(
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
  const width = narrow ? dotColumns : doubleColumns;
  const depth = narrow ? dotDepth : doubleSteps / stepsPerEntry();
  for (let j = 0; j < n; j += blockStrips * width) {
    const columns = min(blockStrips * width, n - j);
    for (let l = 0; l < k; l += depth) {
      const inner = min(depth, k - l);
      packStrips(b + l * bs + offsetOf(j), bs, inner, columns);
      for (let i = 0; i < m; i += blockRows) {
        addBlock(c + i * cs + offsetOf(j), cs, a + i * as + offsetOf(l), as, min(blockRows, m - i), inner, columns);
      }
    }
  }
}

function stepsOf(k: i32): i32 {
  return narrow ? (k + 1) >> 1 : k * stepsPerEntry();
}

function packStrips(b: usize, bs: usize, k: i32, n: i32): void {
  const width = narrow ? dotColumns : doubleColumns;
  for (let j = 0, strip = scratch + packedRowBytes; j < n; j += width, strip += 64 * stepsOf(k)) {
    if (narrow) packDotStrip(strip, b + offsetOf(j), bs, k);
    else packDoubleStrip(strip, b + offsetOf(j), bs, k);
  }
}

function addBlock(c: usize, cs: usize, a: usize, as: usize, m: i32, k: i32, n: i32): void {
  const steps = stepsOf(k);
  const width = narrow ? dotColumns : doubleColumns;
  const pairBytes: usize = narrow ? 8 * steps : 16 * steps;
  for (let i = 0, pair = scratch; i < m; i += 2, pair += pairBytes) {
    if (narrow) packDotRows(pair, a + i * as, a + min(i + 1, m - 1) * as, k);
    else packDoubleRows(pair, a + i * as, a + min(i + 1, m - 1) * as, k);
  }
  for (let j = 0, strip = scratch + packedRowBytes; j < n; j += width, strip += 64 * steps) {
    for (let i = 0, pair = scratch, tile = c + offsetOf(j); i < m; i += 2, pair += pairBytes, tile += 2 * cs) {
      if (narrow) addDotTile(tile, cs, pair, strip, steps, m - i, n - j);
      else addDoubleTile(tile, cs, pair, strip, steps, m - i, n - j);
    }
  }
}
