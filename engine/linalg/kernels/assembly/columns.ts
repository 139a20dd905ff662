// Moving columns. A list of runs holds pairs of 32-bit words: the first column and the length.
import { gatherBits } from './bits';
import { bits, strideOf } from './field';
import { allocate, moveBytes, release } from './memory';
import { splitRowsShared } from './share';

/** Moves the `count` listed columns, which increase, to the matrix `taken`, and closes the gaps towards the left. */
export function takeColumns(taken: usize, a: usize, as: usize, m: i32, n: i32, columns: usize, count: i32): void {
  const runs = runsOf(columns, count, n);
  splitRowsShared(taken, strideOf(count), a, as, runs, m, n);
  release(runs);
}

/** Copies the `count` listed columns, which increase, to the start of each row of the target. */
export function copyColumns(target: usize, ts: usize, a: usize, as: usize, m: i32, columns: usize, count: i32): void {
  const runs = runsOf(columns, count, 0);
  for (let i = 0; i < m; i++) gather(target + i * ts, a + i * as, runs + 16, load<usize>(runs));
  release(runs);
}

/** Allocates two lists of runs: the listed columns, and the others. Before them stand the end of the first, and both ends of the second. */
function runsOf(columns: usize, count: i32, n: i32): usize {
  const runs = allocate(2 * count + 3, 8);
  const listed = runs + 16;
  const others = listed + 8 * count;
  let listedEnd = listed;
  let othersEnd = others;
  let next = 0;
  for (let index = 0; index < count; index++) {
    const column = load<i32>(columns + 4 * index);
    othersEnd = appendRun(others, othersEnd, next, column - next);
    listedEnd = appendRun(listed, listedEnd, column, 1);
    next = column + 1;
  }
  othersEnd = appendRun(others, othersEnd, next, max(0, n - next));
  v128.store(runs, i32x4(<i32>listedEnd, <i32>others, <i32>othersEnd, 0));
  return runs;
}

/** The rows of `takeColumns`, for the lists of `runsOf`. */
export function splitRows(taken: usize, ts: usize, a: usize, as: usize, runs: usize, m: i32): void {
  for (let i = 0; i < m; i++, a += as, taken += ts) {
    gather(taken, a, runs + 16, load<usize>(runs));
    gather(a, a, load<usize>(runs, 4), load<usize>(runs, 8));
  }
}

function appendRun(runs: usize, end: usize, column: i32, length: i32): usize {
  if (length == 0) return end;
  if (end > runs && load<i32>(end - 8) + load<i32>(end - 4) == column) {
    store<i32>(end - 4, load<i32>(end - 4) + length);
    return end;
  }
  store<i32>(end, column);
  store<i32>(end, length, 4);
  return end + 8;
}

/** Writes the runs of the source row one after the other. The target may be the source. */
function gather(target: usize, source: usize, runs: usize, end: usize): void {
  if (bits == 1) return gatherBits(target, source, runs, end);
  const size = (<usize>bits) >> 3;
  for (; runs < end; runs += 8) {
    const from = source + load<usize>(runs) * size;
    const bytes = load<usize>(runs, 4) * size;
    if (from != target) moveBytes(target, from, bytes);
    target += bytes;
  }
}
