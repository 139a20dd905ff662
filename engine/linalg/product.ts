import type { Field } from '../field/field.ts';
import { byteProduct, byteWork, isByteField } from './byte-fields.ts';
import { modulusOf, zeroEntries, type Entries, type Residues, type Table } from './entries.ts';
import { modularProduct } from './modular.ts';
import { plainProduct, plainWork } from './plain.ts';
import { rationalProduct } from './rational/product.ts';
import { slicedProduct, slicingPays } from './slices.ts';

/** The table kernels treat many bytes at once, so their work is scaled down before it is weighed against slicing. */
const lookUpsPerMultiplication = 8;

/** The entries of A B. */
export function denseProduct(field: Field, A: Table, B: Table): Entries {
  const p = modulusOf(field);
  if (A.entries.length === 0 || B.entries.length === 0) return zeroEntries(field, A.rows * B.columns);
  if (p) return modularProduct(p, A as Table<Residues>, B as Table<Residues>);
  const size = A.entries.length + B.entries.length + A.rows * B.columns;
  if (isByteField(field)) {
    const [left, right] = [A, B] as Table<Residues>[];
    return slicingPays(field, byteWork(left, right) / lookUpsPerMultiplication, size)
      ? slicedProduct(field, A, B, denseProduct)
      : byteProduct(field, left, right);
  }
  const work = plainWork(field, A, B);
  if (field.degree === 1 && field.characteristic === 0 && 4 * work > size) return rationalProduct(A, B, work, size);
  if (slicingPays(field, work, size)) return slicedProduct(field, A, B, denseProduct);
  return plainProduct(field, A, B);
}
