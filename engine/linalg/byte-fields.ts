import type { Field } from '../field/field.ts';
import { getOrCreate } from '../support/lists.ts';
import { isTabled, zeroResidues, type Residues, type Table } from './entries.ts';

/** The sum and the product of a and b stand at 256 a + b. */
interface Operations {
  readonly sums: Uint8Array;
  readonly products: Uint8Array;
}

const operations = new WeakMap<Field, Operations>();

/** Whether it is an extension field whose elements fit a byte. Thin products over it are quickest by looking up. */
export function isByteField(field: Field): boolean {
  return field.degree > 1 && isTabled(field) && field.characteristic ** field.degree <= 256;
}

function operationsOf(field: Field): Operations {
  return getOrCreate(operations, field, () => {
    const order = Number(field.order);
    const [sums, products] = [new Uint8Array(256 * order), new Uint8Array(256 * order)];
    for (let a = 0; a < order; a++) {
      for (let b = 0; b < order; b++) {
        sums[256 * a + b] = field.add(a, b) as number;
        products[256 * a + b] = field.mul(a, b) as number;
      }
    }
    return { sums, products };
  });
}

/** Adds multiples of the rows of B, and skips the zeros of A. */
export function addByteProduct(field: Field, target: Residues, A: Table<Residues>, B: Table<Residues>): void {
  const { sums, products } = operationsOf(field);
  const { columns: n, entries: source } = B;
  for (let i = 0; i < A.rows; i++) {
    for (let k = 0; k < A.columns; k++) {
      const factor = 256 * A.entries[i * A.columns + k];
      if (factor === 0) continue;
      for (let to = i * n, from = k * n, end = from + n; from < end; from++, to++) {
        target[to] = sums[(target[to] << 8) | products[factor | source[from]]];
      }
    }
  }
}

export function byteProduct(field: Field, A: Table<Residues>, B: Table<Residues>): Residues {
  const product = zeroResidues(256, A.rows * B.columns);
  addByteProduct(field, product, A, B);
  return product;
}

/** The number of look-ups in `byteProduct`. */
export function byteWork({ entries }: Table<Residues>, B: Table): number {
  let count = 0;
  for (let k = 0; k < entries.length; k++) if (entries[k] !== 0) count++;
  return count * B.columns;
}
