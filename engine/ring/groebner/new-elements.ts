import type { Field } from '../../field/field.ts';
import { SparseEchelon, type SparseVector } from '../../linalg/sparse.ts';
import { range, sumOf } from '../../support/lists.ts';
import type { Budget } from './budget.ts';
import type { MacaulayMatrix } from './macaulay-matrix.ts';
import { remainders } from './remainders.ts';

/** What the rows of a step of F4 add to its pivot rows. */
export interface NewElements {
  /** The reduced echelon form of the remainders, in the order of the pivots. */
  readonly basis: readonly SparseVector[];
  /** The positions, among the labelled rows, of those that are not in the span of the rows before them. */
  readonly essential: readonly number[];
  /** Whether some fractions have outgrown a word. */
  readonly isSwollen: boolean;
}

const DIGITS_PER_WORD = 20;

/** By elimination in the field itself. The last `labelled` rows are the labelled ones. */
export function newElements(matrix: MacaulayMatrix, labelled: number, budget?: Budget): NewElements {
  const { field } = matrix;
  const rows = remainders(field, matrix.rows, matrix.pivotRows, matrix.columns, budget);
  const swelling = costOfLongFractions(field, rows);
  budget?.spend(swelling);
  const echelon = new SparseEchelon(field, matrix.terms.length);
  const first = rows.length - labelled;
  echelon.insertAll(sparsestFirst(rows.slice(0, first)));
  const essential = range(0, labelled).filter((k) => echelon.insert(rows[first + k]));
  return { basis: echelon.basis(), essential, isSwollen: swelling > 0 };
}

/** What eliminating these rows costs because their fractions have outgrown a word. The last of each row stands for all. */
function costOfLongFractions(field: Field, rows: readonly SparseVector[]): number {
  if (field.characteristic > 0) return 0;
  const nonZero = rows.filter(({ values }) => values.length > 0);
  const words = ({ values }: SparseVector): number =>
    Math.floor(field.format(values[values.length - 1]).length / DIGITS_PER_WORD);
  return nonZero.length * sumOf(nonZero, (row) => row.values.length * words(row));
}

function sparsestFirst(rows: readonly SparseVector[]): SparseVector[] {
  return rows.filter((row) => row.indices.length > 0).sort((a, b) => a.indices.length - b.indices.length);
}
