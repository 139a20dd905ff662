import type { Scalar } from '../../field/field.ts';
import { getOrCreate } from '../../support/lists.ts';
import type { Monomial } from '../monomials.ts';
import { columnOf, type Column } from '../poly-matrix.ts';
import type { Ring } from '../ring.ts';

/** A monomial times a basis vector of a free module, as the number `monomial * rank + component`. */
export type Term = number;

/** An element of a free module. A vector that comes out of an elimination has its terms in descending order. */
export interface TermVector {
  readonly terms: readonly Term[];
  readonly coefficients: readonly Scalar[];
}

/**
 * The terms of a free module with weighted basis vectors, ordered by weight, then reverse lexicographically, then by
 * component. The components from `rowCount` on only record how a vector was made, and their terms come after all others.
 */
export class TermOrder {
  readonly ring: Ring;
  readonly rowCount: number;
  readonly rank: number;
  private readonly weights: readonly number[];

  constructor(ring: Ring, weights: readonly number[], rowCount: number) {
    this.ring = ring;
    this.weights = weights;
    this.rowCount = rowCount;
    this.rank = weights.length;
  }

  term(component: number, monomial: Monomial): Term {
    return monomial * this.rank + component;
  }

  component(term: Term): number {
    return term % this.rank;
  }

  monomial(term: Term): Monomial {
    return Math.floor(term / this.rank);
  }

  weight(term: Term): number {
    return this.weights[this.component(term)] + this.ring.monomials.weight(this.monomial(term));
  }

  isRecord(term: Term): boolean {
    return this.component(term) >= this.rowCount;
  }

  /** Positive when a is the larger. */
  compare(a: Term, b: Term): number {
    const difference = Number(this.isRecord(b)) - Number(this.isRecord(a)) || this.weight(a) - this.weight(b);
    if (difference !== 0) return difference;
    const table = this.ring.monomials;
    const first = this.monomial(a);
    const second = this.monomial(b);
    if (first === second) return a - b;
    let v = table.variableCount - 1;
    while (table.exponent(first, v) === table.exponent(second, v)) v--;
    return table.exponent(second, v) - table.exponent(first, v);
  }

  vectorOf({ rows, entries }: Column): TermVector {
    const terms: Term[] = [];
    const coefficients: Scalar[] = [];
    entries.forEach((entry, k) => {
      for (let t = 0; t < entry.monomials.length; t++) {
        terms.push(this.term(rows[k], entry.monomials[t]));
        coefficients.push(entry.coefficients[t]);
      }
    });
    return { terms, coefficients };
  }

  /** The column of a vector with descending terms. Its row 0 is the component `offset`. */
  columnOf({ terms, coefficients }: TermVector, offset = 0): Column {
    const entries = new Map<number, { monomials: Monomial[]; coefficients: Scalar[] }>();
    terms.forEach((term, t) => {
      const entry = getOrCreate(entries, this.component(term) - offset, () => ({ monomials: [], coefficients: [] }));
      entry.monomials.push(this.monomial(term));
      entry.coefficients.push(coefficients[t]);
    });
    return columnOf(entries);
  }
}
