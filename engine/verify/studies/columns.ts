import type { Embedding, Field } from '../../field/field.ts';
import type { ClassTerm, ColumnWitness, FieldColumn } from '../../result/study.ts';
import { Partition } from '../../support/partition.ts';
import type { Audit } from '../audit.ts';

/** A column of a comparison of fields whose summands have been checked. */
export interface CheckedColumn {
  readonly field: Field;
  /** Checks that each class splits over a larger field into those of the stated column. */
  extend(audit: Audit, larger: FieldColumn, witness: ColumnWitness, inclusion: Embedding): CheckedExtension;
  /** Checks that some class splits further over this field. `position` is that of the suggestion. */
  splitsOver(larger: Field, position: number): void;
}

export interface CheckedExtension {
  readonly column: CheckedColumn;
  readonly parts: ClassTerm[][];
  /** For each automorphism, the position in the list of the conjugate of each of these classes. */
  permutations(list: readonly number[]): number[][];
}

/** The classes over the larger field, with the multiplicities that they have in the whole subject. */
export function withTotals<Class extends { multiplicity: number }>(
  larger: readonly Class[],
  smaller: readonly { multiplicity: number }[],
  parts: readonly ClassTerm[][],
): Class[] {
  const totals = larger.map(() => 0);
  parts.forEach((terms, i) => {
    for (const { index, multiplicity } of terms) totals[index] += multiplicity * smaller[i].multiplicity;
  });
  return larger.map((summand, i) => ({ ...summand, multiplicity: totals[i] }));
}

/**
 * The orbits of more than one class among those that were split off and proved indecomposable.
 * For each automorphism, `permutations` gives the position in the list of each conjugate, or else a larger number.
 */
export function conjugateOrbits(
  classes: readonly { status: string }[],
  parts: readonly ClassTerm[][],
  permutations: (list: readonly number[]) => number[][],
): number[][] {
  const moved = parts.flatMap((terms) => (terms.length > 1 ? terms.map(({ index }) => index) : []));
  const proved = [...new Set(moved)].filter((i) => classes[i].status === 'indecomposable');
  if (proved.length === 0) return [];
  const orbits = new Partition(proved.length);
  for (const images of permutations(proved)) {
    images.forEach((image, position) => image < proved.length && orbits.join(position, image));
  }
  return orbits.classes().flatMap((orbit) => (orbit.length > 1 ? [orbit.map((position) => proved[position])] : []));
}
