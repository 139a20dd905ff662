// One job among several threads: a product, or a pass over rows. It is cut into pieces, and each thread claims one at a
// time. The caller claims too, so it never waits for a helper that has not begun. Any cut gives the same result.
import { splitRows } from './columns';
import { bits, offsetOf, p, strideOf, usePrime } from './field';
import { callHelpers } from './host';
import { threads } from './memory';
import { byRows, byTables, multiplyBy, speedOf } from './methods';
import { combine } from './sums';

/** The kinds of job, after the methods of a product. */
const splitting = 3;
const combining = 4;

/** Addresses in the header. The job changes only while no piece is unfinished, and is read only after a claim. */
const unclaimed: usize = 0;
const unfinished: usize = 4;
const failed: usize = 8;
const job: usize = 64;

/** A shorter job is over before a helper has joined it. */
const shortestMicroseconds: f64 = 60;
/** A pass over rows gets through about this many bytes in a microsecond. */
const passSpeed: f64 = 4000;
/** A helper that has had nothing to do for this long goes back to its event loop. */
const patienceNanoseconds: i64 = 50_000_000;
/** Looks at a counter before sleeping on it. */
const spins = 200_000;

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
  describe(c, cs, a, as, b, bs, m, k, n);
  share(method, size, across, microseconds);
}

/** `splitRows`, by stretches of rows. */
export function splitRowsShared(taken: usize, ts: usize, a: usize, as: usize, runs: usize, m: i32, n: i32): void {
  const microseconds = (<f64>m * <f64>strideOf(n)) / passSpeed;
  if (threads == 1 || microseconds < shortestMicroseconds) return splitRows(taken, ts, a, as, runs, m);
  describe(taken, ts, a, as, runs, 0, m, 0, n);
  share(splitting, (m - 1) / threads + 1, false, microseconds);
}

/** `combine`, by stretches of rows. */
export function combineShared(
  c: usize,
  cs: usize,
  a: usize,
  as: usize,
  sign: i32,
  b: usize,
  bs: usize,
  m: i32,
  n: i32,
): void {
  const microseconds = (<f64>m * <f64>strideOf(n)) / passSpeed;
  if (threads == 1 || microseconds < shortestMicroseconds) return combine(c, cs, a, as, sign, b, bs, m, n);
  describe(c, cs, a, as, b, bs, m, sign, n);
  share(combining, (m - 1) / threads + 1, false, microseconds);
}

function describe(c: usize, cs: usize, a: usize, as: usize, b: usize, bs: usize, m: i32, k: i32, n: i32): void {
  v128.store(job, i32x4(<i32>c, <i32>cs, <i32>a, <i32>as));
  v128.store(job, i32x4(<i32>b, <i32>bs, m, k), 16);
  store<i32>(job, n, 32);
}

/** Does the job that was described, in pieces of so many rows, or columns. */
function share(kind: i32, size: i32, across: bool, microseconds: f64): void {
  const pieces = (word(across ? 8 : 6) - 1) / size + 1;
  v128.store(job, i32x4(kind, size, <i32>across, p), 36);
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
    doPiece(left - 1);
    finishPiece();
  }
}

function finishPiece(): void {
  if (atomic.sub<i32>(unfinished, 1) == 1) atomic.notify(unfinished, 1);
}

function word(index: i32): i32 {
  return load<i32>(job + 4 * index);
}

function doPiece(piece: i32): void {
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
  const a = <usize>word(2) + row * as;
  const b = <usize>word(4);
  const bs = <usize>word(5);
  if (word(9) == splitting) splitRows(c, cs, a, as, b, m);
  else if (word(9) == combining) combine(c, cs, a, as, word(7), b + row * bs, bs, m, n);
  else multiplyBy(word(9), c, cs, a, as, b + offsetOf(column), bs, m, word(7), n);
}
