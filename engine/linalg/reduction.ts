import type { Field } from '../field/field.ts';
import { modulusOf, zeroEntries } from './entries.ts';
import type { Reduction, Residues, Table } from './entries.ts';
import type { Matrix } from './matrix.ts';
import { modularReduction } from './modular.ts';
import { plainReduction } from './plain.ts';
import { denseProduct } from './product.ts';
import { rationalReduction } from './rational/reduction.ts';
import { expansionPays, slicedReduction, slicingPays } from './slices.ts';

/** Up to this many multiplications, fractions cost less than one prime and a check. */
const plainRationalWork = 100;

export function reduceRows(field: Field, A: Table): Reduction {
  const p = modulusOf(field);
  if (A.entries.length === 0) return { pivots: [], tail: zeroEntries(field, 0) };
  if (p) return modularReduction(p, A as Table<Residues>);
  if (isPlain(field, A)) return plainReduction(field, A);
  return field.degree === 1 ? rationalReduction(A) : slicedReduction(field, A, denseProduct, reduceRows);
}

/** Whether the halves of A are better reduced one after the other, so that the work lies in products. */
export function needsHalving(A: Matrix): boolean {
  return A.field.degree > 1 && A.field.characteristic > 0 && !isPlain(A.field, A) && !expansionPays(A);
}

function isPlain(field: Field, { rows, columns }: Table): boolean {
  const least = Math.min(rows, columns);
  if (least <= 1) return true;
  if (field.characteristic === 0) return least * rows * columns <= plainRationalWork;
  return !slicingPays(field, least * rows * columns, 2 * rows * columns);
}
