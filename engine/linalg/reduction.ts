import { zeroEntries } from './entries.ts';
import type { Reduction, Residues, Table } from './entries.ts';
import type { Matrix } from './matrix.ts';
import { modularReduction } from './modular.ts';
import { plainReduction } from './plain.ts';
import { rationalReduction } from './rational/reduction.ts';
import { expansionPays, slicedReduction, slicingPays } from './slices.ts';

/** Up to this many multiplications, fractions cost less than one prime and a check. */
const plainRationalWork = 100;

export function reduceRows(A: Matrix): Reduction {
  const { field } = A;
  if (A.entries.length === 0) return { pivots: [], tail: zeroEntries(field, 0) };
  if (A.modulus) return modularReduction(A.modulus, A as Table<Residues>);
  if (isPlain(A)) return plainReduction(field, A);
  return field.degree === 1 ? rationalReduction(A) : slicedReduction(A, reduceRows);
}

/** Whether the halves of A are better reduced one after the other, so that the work lies in products. */
export function needsHalving(A: Matrix): boolean {
  return A.field.degree > 1 && A.field.characteristic > 0 && !isPlain(A) && !expansionPays(A);
}

function isPlain({ field, rows, columns }: Matrix): boolean {
  const least = Math.min(rows, columns);
  if (least <= 1) return true;
  if (field.characteristic === 0) return least * rows * columns <= plainRationalWork;
  return !slicingPays(field, least * rows * columns, 2 * rows * columns);
}
