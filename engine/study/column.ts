import type { Embedding, Field } from '../field/field.ts';
import type { ClassTerm, ColumnExtension, FieldColumn } from '../result/study.ts';
import type { Label } from '../subject/label.ts';
import { Partition } from '../support/partition.ts';

/** The decomposition of the subject over one field, while a comparison is being made. */
export interface StudyColumn {
  readonly field: Field;
  readonly described: FieldColumn;
  readonly notes: readonly string[];
  /** The column over a larger field, from extending each class and splitting it. */
  extend(inclusion: Embedding): { column: StudyColumn } & Omit<ColumnExtension, 'of'>;
  /** Fields over which some class splits further, where they can be named. */
  splitsOver(): string[];
}

/** An input that can be read over several fields. */
export interface ComparedInput {
  readonly label: Label;
  /** The names that the generator of a field must leave alone. */
  readonly variables: readonly string[];
  readonly first: StudyColumn;
  /** The column from reading the input afresh over a field. */
  over(field: string): StudyColumn;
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
