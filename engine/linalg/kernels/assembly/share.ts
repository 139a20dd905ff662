// One product among several threads. C is cut into pieces, and each thread claims one at a time. The caller claims
// too, so it never waits for a helper that has not begun. The arithmetic is exact, so any cut gives the same C.
import { bits, offsetOf, p, usePrime } from './field';
import { callHelpers } from './host';
import { threads } from './memory';
import { byRows, byTables, multiplyBy, speedOf } from './methods';

/** Addresses in the header. The job changes only while no piece is unfinished, and is read only after a claim. */
const unclaimed: usize = 0;
const unfinished: usize = 4;
const failed: usize = 8;
const job: usize = 64;

/** A shorter product is over before a helper wakes. */
const shortestMicroseconds: f64 = 200;
/** A helper that has had nothing to do for this long goes back to its event loop. */
const patienceNanoseconds: i64 = 50_000_000;
/** Looks at a counter before sleeping on it. */
const spins = 20_000;

export function multiplyShared(
  method: i32,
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
  const microseconds = (<f64>m * k * n) / (1000 * speedOf(method));
  if (threads == 1 || microseconds < shortestMicroseconds) return multiplyBy(method, c, cs, a, as, b, bs, m, k, n);
  // Each piece of rows packs B or fills the tables again; each piece of columns packs A again.
  const across = method == byTables ? n >= (bits == 1 ? 1024 : 128) : method == byRows ? m < 2 * threads : n > m;
  const length = across ? n : m;
  const unit = across ? (bits == 1 ? 512 : 64) : 2;
  const wanted = threads * (length >= 512 * threads && microseconds > 4000 ? 4 : 1);
  const size = ((length - 1) / (wanted * unit) + 1) * unit;
  const pieces = (length - 1) / size + 1;
  v128.store(job, i32x4(<i32>c, <i32>cs, <i32>a, <i32>as));
  v128.store(job, i32x4(<i32>b, <i32>bs, m, k), 16);
  v128.store(job, i32x4(n, method, size, <i32>across), 32);
  store<i32>(job, p, 48);
  atomic.store<i32>(unfinished, pieces);
  atomic.store<i32>(unclaimed, pieces);
  atomic.notify(unclaimed, pieces - 1);
  callHelpers(microseconds);
  takePieces();
  for (let left = atomic.load<i32>(unfinished); left != 0; left = atomic.load<i32>(unfinished)) {
    awaitChange(unfinished, left, -1);
  }
  if (atomic.load<i32>(failed)) unreachable();
}

/** Takes pieces until none has come for a while. */
export function help(): void {
  do takePieces();
  while (awaitChange(unclaimed, 0, patienceNanoseconds));
}

/** Gives up the piece that this helper has claimed, so that the caller stops with an error and does not hang. */
export function abandonPiece(): void {
  atomic.store<i32>(failed, 1);
  finishPiece();
}

function awaitChange(counter: usize, value: i32, nanoseconds: i64): bool {
  for (let spin = 0; spin < spins; spin++) if (atomic.load<i32>(counter) != value) return true;
  return atomic.wait<i32>(counter, value, nanoseconds) != AtomicWaitResult.TIMED_OUT;
}

function takePieces(): void {
  for (let left = atomic.load<i32>(unclaimed); left > 0; left = atomic.load<i32>(unclaimed)) {
    if (atomic.cmpxchg<i32>(unclaimed, left, left - 1) != left) continue;
    addPiece(left - 1);
    finishPiece();
  }
}

function finishPiece(): void {
  if (atomic.sub<i32>(unfinished, 1) == 1) atomic.notify(unfinished, 1);
}

function word(index: i32): i32 {
  return load<i32>(job + 4 * index);
}

function addPiece(piece: i32): void {
  usePrime(word(12));
  const cs = <usize>word(1);
  const as = <usize>word(3);
  const size = word(10);
  const across = word(11) != 0;
  const row = across ? 0 : piece * size;
  const column = across ? piece * size : 0;
  const m = across ? word(6) : min(size, word(6) - row);
  const n = across ? min(size, word(8) - column) : word(8);
  const c = <usize>word(0) + row * cs + offsetOf(column);
  multiplyBy(word(9), c, cs, <usize>word(2) + row * as, as, <usize>word(4) + offsetOf(column), word(5), m, word(7), n);
}
