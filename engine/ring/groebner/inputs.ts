import { range } from '../../support/lists.ts';
import type { Degree } from '../grading.ts';
import type { Column, PolyMatrix } from '../poly-matrix.ts';
import type { Ring } from '../ring.ts';
import type { Budget } from './budget.ts';
import type { Input } from './completion.ts';
import type { TermOrder } from './terms.ts';

/** The module in which the columns of a matrix lie. */
export interface Target {
  /** The degrees of the rows, by default 0. They fix the term order, and homogeneous input needs the true ones. */
  readonly degrees?: readonly Degree[];
  /** Columns that count as zero. */
  readonly relations?: PolyMatrix;
  readonly budget?: Budget;
}

export function rowWeights({ ring, rowCount }: PolyMatrix, { degrees }: Target): number[] {
  return range(0, rowCount).map((row) => (degrees ? ring.weightOf(degrees[row]) : 0));
}

/** The largest weight of a term, and 0 for the zero column. */
export function columnWeight(ring: Ring, weights: readonly number[], { rows, entries }: Column): number {
  const termWeights = rows.map((row, k) => weights[row] + ring.monomials.weight(entries[k].monomials[0]));
  return termWeights.reduce((a, b) => Math.max(a, b), termWeights[0] ?? 0);
}

export function inputsOf(order: TermOrder, weights: readonly number[], matrix: PolyMatrix | undefined): Input[] {
  return (matrix?.columns ?? []).map((column) => ({
    vector: order.vectorOf(column),
    sugar: columnWeight(order.ring, weights, column),
  }));
}

export function highestSugar(inputs: readonly Input[]): number {
  return inputs.reduce((highest, input) => Math.max(highest, input.sugar), -Infinity);
}

/** Whether the ring, the columns and the relations of the target are homogeneous for the weights. */
export function isHomogeneousInput(matrix: PolyMatrix, target: Target): boolean {
  const { ring } = matrix;
  const weights = rowWeights(matrix, target);
  const hasOneWeight = (column: Column): boolean => {
    const total = columnWeight(ring, weights, column);
    return column.entries.every(({ monomials }, k) =>
      monomials.every((monomial) => weights[column.rows[k]] + ring.monomials.weight(monomial) === total),
    );
  };
  return ring.isGraded && [matrix, target.relations].every((each) => each?.columns.every(hasOneWeight) ?? true);
}
