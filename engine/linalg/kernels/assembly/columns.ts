// Moving columns. A list of runs holds pairs of 32-bit words: the first column and the length.
import { gatherBits } from './bits';
import { bits, strideOf } from './field';
import { allocate, moveBytes, release } from './memory';

/** Moves the `count` listed columns, which increase, to the matrix `taken`, and closes the gaps towards the left. */
export function takeColumns(taken: usize, a: usize, as: usize, m: i32, n: i32, columns: usize, count: i32): void {
  const listed = allocate(2 * count + 1, 8);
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
  othersEnd = appendRun(others, othersEnd, next, n - next);
  const stride = strideOf(count);
  for (let i = 0; i < m; i++, a += as, taken += stride) {
    gather(taken, a, listed, listedEnd);
    gather(a, a, others, othersEnd);
  }
  release(listed);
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
