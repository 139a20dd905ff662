// The memory holds a header for the shared job, a scratch area for each thread, and the stack of the calling thread.
import { outOfMemory } from './host';

const headerBytes: usize = 1024;
const scratchBytes: usize = 3 << 20;
/** Vector loads may run this far past the end of a matrix. What they read there never reaches a result. */
const slackBytes: u64 = 1024;

/** The scratch area of this thread. */
export let scratch: usize = headerBytes;
export let threads: i32 = 1;
export let stackTop: usize = 0;

export function joinThreads(index: i32, count: i32): void {
  scratch = headerBytes + <usize>index * scratchBytes;
  threads = count;
}

export function clearStack(): void {
  stackTop = headerBytes + <usize>threads * scratchBytes;
}

/** Frees everything that was allocated at or after this address. */
export function release(address: usize): void {
  stackTop = address;
}

export function allocate(rows: i32, stride: usize): usize {
  const start = stackTop;
  const end = (<u64>start + <u64>rows * <u64>stride + 63) & ~63;
  const missingPages = <i64>((end + slackBytes) >> 16) + 1 - <i64>memory.size();
  if (missingPages > 0) grow(missingPages);
  stackTop = <usize>end;
  return start;
}

/** Growing is slow, so it takes 4 MB more than is needed where it can. */
function grow(pages: i64): void {
  if (pages > 65535 || (memory.grow(<i32>pages + 64) < 0 && memory.grow(<i32>pages) < 0)) outOfMemory();
}

/** Stores the first `bytes` bytes of the vector, or all 16, and touches no other: a neighbour may belong to another thread. */
export function storeBytes(target: usize, vector: v128, bytes: usize): void {
  if (bytes >= 16) v128.store(target, vector);
  else storeFewBytes(target, vector, bytes);
}

function storeFewBytes(target: usize, vector: v128, bytes: usize): void {
  let word = i64x2.extract_lane(vector, 0);
  if (bytes & 8) {
    store<i64>(target, word);
    word = i64x2.extract_lane(vector, 1);
    target += 8;
  }
  for (let done: usize = 0; done < (bytes & 7); done++) {
    store<u8>(target + done, <u8>word);
    word >>= 8;
  }
}

/** The two stretches may overlap if the target comes first. */
export function moveBytes(target: usize, source: usize, bytes: usize): void {
  let done: usize = 0;
  for (; done + 16 <= bytes; done += 16) v128.store(target + done, v128.load(source + done));
  if (done < bytes) storeFewBytes(target + done, v128.load(source + done), bytes - done);
}
