// C += A B by the method of the Four Russians, for p up to 13. A table holds all p^g <= 256 combinations of g rows of
// B, so that one look-up does g multiplications for each column. A round uses 16 tables, on a strip of 64 bytes.
import { bits, offsetOf, p, strideOf } from './field';
import { moveBytes, scratch } from './memory';

export const largestTablePrime = 13;

const stripBytes: usize = 64;
const tableBytes: usize = 256 * stripBytes;
const blockRows = 4096;
const blockRounds = 32;
/** The scratch area holds the tables, a strip of C, and 16 index bytes for each round and row of A. */
const sumsAt: usize = 16 * tableBytes;
const indicesAt: usize = sumsAt + blockRows * stripBytes;

export function rowsPerTable(): i32 {
  return p == 2 ? 8 : p == 3 ? 5 : p == 5 ? 3 : 2;
}

export function multiplyByTables(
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
  const depth = blockRounds * 16 * rowsPerTable();
  const height = (m - 1) / ((m - 1) / blockRows + 1) + 1;
  const bytes = strideOf(n);
  for (let i = 0; i < m; i += height) {
    const rows = min(height, m - i);
    for (let l = 0; l < k; l += depth) {
      const inner = min(depth, k - l);
      for (let row = 0; row < rows; row++) packIndices(row, rows, a + (i + row) * as + offsetOf(l), inner);
      for (let at: usize = 0; at < bytes; at += stripBytes) {
        addStrip(c + i * cs + at, cs, b + l * bs + at, bs, rows, inner, min(stripBytes, bytes - at));
      }
    }
  }
}

/**
 * Over F_2 the bytes of A are the indices. Otherwise table t of a round combines its rows t, t + 16, t + 32, ...,
 * so that Horner's rule gives all 16 indices at once; no byte carries into the next.
 */
function packIndices(row: i32, rows: i32, a: usize, k: i32): void {
  const group = rowsPerTable();
  const places = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  for (let l = 0, target = scratch + indicesAt + 16 * row; l < k; l += 16 * group, target += 16 * rows) {
    let indices = bits == 1 ? v128.load(a + offsetOf(l)) : i8x16.splat(0);
    for (let start = l + 16 * (group - 1); bits != 1 && start >= l; start -= 16) {
      const inside = i8x16.lt_s(places, i8x16.splat(<i8>max(0, min(16, k - start))));
      indices = i8x16.add(i16x8.mul(indices, i16x8.splat(<i16>p)), v128.and(inside, v128.load(a + start)));
    }
    v128.store(target, indices);
  }
}

function addStrip(c: usize, cs: usize, b: usize, bs: usize, m: i32, k: i32, bytes: usize): void {
  const sums = scratch + sumsAt;
  const depth = 16 * rowsPerTable();
  for (let i = 0; i < m; i++) moveBytes(sums + i * stripBytes, c + i * cs, stripBytes);
  for (let l = 0, indices = scratch + indicesAt; l < k; l += depth, indices += 16 * m) {
    for (let t = 0; t < 16; t++) fillTable(scratch + t * tableBytes, b, bs, l + (bits == 1 ? 8 * t : t), k);
    if (bits == 1) addBitRound(sums, indices, m);
    else addByteRound(sums, indices, m);
  }
  for (let i = 0; i < m; i++) moveBytes(c + i * cs, sums + i * stripBytes, bytes);
}

/** A row of B from `k` on counts as zero. Entry 0 of the table is that zero row. */
function fillTable(table: usize, b: usize, bs: usize, row: i32, k: i32): void {
  const primes = i8x16.splat(<i8>p);
  for (let at: usize = 0; at < stripBytes; at += 16) v128.store(table + at, i8x16.splat(0));
  for (let digit = 0, filled = stripBytes; digit < rowsPerTable(); digit++, filled *= p, row += bits == 1 ? 1 : 16) {
    const source = row < k ? b + row * bs : table;
    const x0 = v128.load(source);
    const x1 = v128.load(source, 16);
    const x2 = v128.load(source, 32);
    const x3 = v128.load(source, 48);
    for (let from = table, end = table + (p - 1) * filled; from < end; from += stripBytes) {
      v128.store(from + filled, addResidues(v128.load(from), x0, primes));
      v128.store(from + filled, addResidues(v128.load(from, 16), x1, primes), 16);
      v128.store(from + filled, addResidues(v128.load(from, 32), x2, primes), 32);
      v128.store(from + filled, addResidues(v128.load(from, 48), x3, primes), 48);
    }
  }
}

function addResidues(a: v128, b: v128, primes: v128): v128 {
  return bits == 1 ? v128.xor(a, b) : lower(i8x16.add(a, b), primes);
}

function lower(bytes: v128, step: v128): v128 {
  return i8x16.min_u(bytes, i8x16.sub(bytes, step));
}

function addBitRound(sums: usize, indices: usize, m: i32): void {
  const tables = scratch;
  for (const end = indices + 16 * m; indices < end; sums += stripBytes) {
    let s0 = v128.load(sums);
    let s1 = v128.load(sums, 16);
    let s2 = v128.load(sums, 32);
    let s3 = v128.load(sums, 48);
    for (let table = tables; table < tables + sumsAt; table += tableBytes) {
      const entry = table + <usize>load<u8>(indices++) * stripBytes;
      s0 = v128.xor(s0, v128.load(entry));
      s1 = v128.xor(s1, v128.load(entry, 16));
      s2 = v128.xor(s2, v128.load(entry, 32));
      s3 = v128.xor(s3, v128.load(entry, 48));
    }
    storeStrip(sums, s0, s1, s2, s3);
  }
}

/** A sum of 17 residues is below 16 p, which fits a byte. */
function addByteRound(sums: usize, indices: usize, m: i32): void {
  const tables = scratch;
  const p1 = i8x16.splat(<i8>p);
  const p2 = i8x16.add(p1, p1);
  const p4 = i8x16.add(p2, p2);
  const p8 = i8x16.add(p4, p4);
  for (const end = indices + 16 * m; indices < end; sums += stripBytes) {
    let s0 = v128.load(sums);
    let s1 = v128.load(sums, 16);
    let s2 = v128.load(sums, 32);
    let s3 = v128.load(sums, 48);
    for (let table = tables; table < tables + sumsAt; table += tableBytes) {
      const entry = table + <usize>load<u8>(indices++) * stripBytes;
      s0 = i8x16.add(s0, v128.load(entry));
      s1 = i8x16.add(s1, v128.load(entry, 16));
      s2 = i8x16.add(s2, v128.load(entry, 32));
      s3 = i8x16.add(s3, v128.load(entry, 48));
    }
    s0 = lower(lower(lower(lower(s0, p8), p4), p2), p1);
    s1 = lower(lower(lower(lower(s1, p8), p4), p2), p1);
    s2 = lower(lower(lower(lower(s2, p8), p4), p2), p1);
    s3 = lower(lower(lower(lower(s3, p8), p4), p2), p1);
    storeStrip(sums, s0, s1, s2, s3);
  }
}

function storeStrip(target: usize, s0: v128, s1: v128, s2: v128, s3: v128): void {
  v128.store(target, s0);
  v128.store(target, s1, 16);
  v128.store(target, s2, 32);
  v128.store(target, s3, 48);
}
