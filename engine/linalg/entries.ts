import type { Field, Scalar } from '../field/field.ts';
import { largestTableOrder } from '../field/table-field.ts';

/** Elements of F_p or of a tabled field, in the narrowest array that holds them. */
export type Residues = Uint8Array | Uint16Array | Uint32Array;

/** `Residues` where the elements are small numbers, and a list over every other field. */
export type Entries = Residues | Scalar[];

/** A matrix as plain data, row after row. */
export interface Table<E extends Entries = Entries> {
  readonly rows: number;
  readonly columns: number;
  readonly entries: E;
}

/** A fully reduced echelon form: its columns at the pivots are those of the identity, and `tail` holds the others. */
export interface Reduction<E extends Entries = Entries> {
  readonly pivots: number[];
  readonly tail: E;
}

/** The prime p for a field F_p whose elements are numbers, and 0 for every other field. */
export function modulusOf(field: Field): number {
  return field.degree === 1 && field.characteristic < 2 ** 31 ? field.characteristic : 0;
}

/** Whether an element is the number whose digits in base p are its coordinates. */
export function isTabled(field: Field): boolean {
  return field.order !== undefined && field.order <= largestTableOrder && typeof field.zero === 'number';
}

/** V8 keeps a tiny array on its heap. Any other needs a buffer, which is slow to make, so small arrays share one. */
const [largestOnHeap, slabBytes] = [64, 2 ** 16];
let [slab, slabUsed] = [new ArrayBuffer(0), slabBytes];

export function zeroResidues(order: number, length: number): Residues {
  const Kind = order <= 2 ** 8 ? Uint8Array : order <= 2 ** 16 ? Uint16Array : Uint32Array;
  const bytes = 16 * Math.ceil((length * Kind.BYTES_PER_ELEMENT) / 16);
  if (bytes <= largestOnHeap || bytes > slabBytes / 8) return new Kind(length);
  if (slabUsed + bytes > slabBytes) [slab, slabUsed] = [new ArrayBuffer(slabBytes), 0];
  return new Kind(slab, (slabUsed += bytes) - bytes, length);
}

export function zeroEntries(field: Field, length: number): Entries {
  const p = modulusOf(field);
  if (p) return zeroResidues(p, length);
  if (isTabled(field)) return zeroResidues(field.characteristic ** field.degree, length);
  // This loop is several times as fast as `fill`.
  const { zero } = field;
  const entries = new Array<Scalar>(length);
  for (let k = 0; k < length; k++) entries[k] = zero;
  return entries;
}

/** Below this length a loop beats making a view to copy from. */
export const shortRun = 48;

export function copyRun(source: Entries, from: number, target: Entries, to: number, length: number): void {
  if (Array.isArray(source)) {
    for (let k = 0; k < length; k++) (target as Scalar[])[to + k] = source[from + k];
  } else if (length < shortRun) {
    for (let k = 0; k < length; k++) (target as Residues)[to + k] = source[from + k];
  } else {
    (target as Residues).set(source.subarray(from, from + length), to);
  }
}
