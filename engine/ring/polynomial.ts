import type { Field, Scalar } from '../field/field.ts';
import { ONE, type Monomial, type MonomialTable } from './monomials.ts';

/** An immutable polynomial: monomials in descending order, each with a non-zero coefficient. */
export interface Polynomial {
  readonly monomials: readonly Monomial[];
  readonly coefficients: readonly Scalar[];
}

export const ZERO: Polynomial = { monomials: [], coefficients: [] };

export function isZero(f: Polynomial): boolean {
  return f.monomials.length === 0;
}

/** Whether f is a scalar, zero included. */
export function isConstant(f: Polynomial): boolean {
  return isZero(f) || f.monomials[0] === ONE;
}

/** The value at the origin, unless that is zero. */
export function constantTerm(f: Polynomial): Scalar | undefined {
  const last = f.monomials.length - 1;
  return last >= 0 && f.monomials[last] === ONE ? f.coefficients[last] : undefined;
}

/** The map must send no coefficient to zero. */
export function mapCoefficients(f: Polynomial, map: (coefficient: Scalar) => Scalar): Polynomial {
  return { monomials: f.monomials, coefficients: f.coefficients.map((coefficient) => map(coefficient)) };
}

/** Collects terms in any order. It knows nothing of a quotient: `Ring.addTerm` adds a term in normal form. */
export class TermSum {
  private readonly field: Field;
  private readonly table: MonomialTable;
  private readonly terms = new Map<Monomial, Scalar>();

  constructor(field: Field, table: MonomialTable) {
    this.field = field;
    this.table = table;
  }

  add(monomial: Monomial, coefficient: Scalar): void {
    const before = this.terms.get(monomial);
    this.terms.set(monomial, before === undefined ? coefficient : this.field.add(before, coefficient));
  }

  addPolynomial(f: Polynomial): void {
    for (let t = 0; t < f.monomials.length; t++) this.add(f.monomials[t], f.coefficients[t]);
  }

  finish(): Polynomial {
    const monomials: Monomial[] = [];
    this.terms.forEach((coefficient, monomial) => {
      if (!this.field.isZero(coefficient)) monomials.push(monomial);
    });
    if (monomials.length === 0) return ZERO;
    if (monomials.length > 1) monomials.sort((a, b) => this.table.compare(b, a));
    return { monomials, coefficients: monomials.map((monomial) => this.terms.get(monomial) as Scalar) };
  }
}
