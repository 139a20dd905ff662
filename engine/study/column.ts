import type { Embedding, Field } from '../field/field.ts';
import type { Certificates } from '../result/certificates.ts';
import type { ColumnExtension, ColumnWitness, FieldColumn } from '../result/study.ts';
import type { Label } from '../subject/label.ts';

/** The decomposition of the subject over one field, while a comparison is being made. */
export interface StudyColumn {
  readonly field: Field;
  readonly described: FieldColumn;
  readonly notes: readonly string[];
  /** Its maps, which are there only if a witness was asked for or it is an extension, and its certificates. */
  readonly witness: ColumnWitness;
  readonly certificates: Certificates;
  /** The column over a larger field, from extending each class and splitting it. */
  extend(inclusion: Embedding): { column: StudyColumn } & Omit<ColumnExtension, 'of'>;
  /** Fields over which some class splits further, where they can be named. It adds their certificates to the others. */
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
