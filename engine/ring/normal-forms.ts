import { type Field, type Scalar } from '../field/field.ts';
import { present } from '../support/errors.ts';
import { range } from '../support/lists.ts';
import { ONE, type Monomial, type MonomialTable } from './monomials.ts';
import { mapCoefficients, TermSum, type Polynomial } from './polynomial.ts';

/** The normal forms of monomials modulo a reduced Groebner basis. Each is computed once. */
export class NormalForms {
  private readonly field: Field;
  private readonly table: MonomialTable;
  private readonly leads: Monomial[];
  /** The variables that divide some lead term. Multiplying by the others keeps a monomial standard. */
  private readonly bound: number[];
  /** For each monomial 1 if it is standard, -1 if it is not, and 0 until that is asked. */
  private standard = new Int8Array(64);
  private readonly forms = new Map<Monomial, Polynomial>();

  constructor(field: Field, table: MonomialTable, basis: readonly Polynomial[]) {
    this.field = field;
    this.table = table;
    this.leads = basis.map((f) => f.monomials[0]);
    this.bound = range(0, table.variableCount).filter((v) => this.leads.some((lead) => table.exponent(lead, v) > 0));
    for (const { monomials, coefficients } of basis) {
      const tail = { monomials: monomials.slice(1), coefficients: coefficients.slice(1) };
      const form = mapCoefficients(tail, (a) => field.neg(a));
      this.forms.set(monomials[0], form);
    }
  }

  isStandard(monomial: Monomial): boolean {
    if (this.leads.length === 0) return true;
    if (monomial >= this.standard.length) {
      const larger = new Int8Array(2 * monomial);
      larger.set(this.standard);
      this.standard = larger;
    }
    return (this.standard[monomial] ||= this.hasLeadFactor(monomial) ? -1 : 1) > 0;
  }

  private hasLeadFactor(monomial: Monomial): boolean {
    for (let k = 0; k < this.leads.length; k++) if (this.table.divides(this.leads[k], monomial)) return true;
    return false;
  }

  /** The monomial must not be standard. Every step asks only for smaller monomials, so the loop ends. */
  of(monomial: Monomial): Polynomial {
    const known = this.forms.get(monomial);
    if (known) return known;
    const pending = [monomial];
    while (pending.length > 0) {
      const next = pending[pending.length - 1];
      if (this.forms.has(next) || this.tryToReduce(next, pending)) pending.pop();
    }
    return present(this.forms.get(monomial), 'a normal form');
  }

  /** Records the normal form, or adds to `pending` the monomials whose normal forms it needs first. */
  private tryToReduce(monomial: Monomial, pending: Monomial[]): boolean {
    const { field, table } = this;
    const factor = this.removableFactor(monomial);
    const rest = table.divide(monomial, factor);
    const form = this.forms.get(rest);
    const products = form?.monomials.map((term) => table.multiply(term, factor)) ?? [rest];
    const reducible = products.filter((product) => !this.isStandard(product));
    const missing = reducible.filter((product) => !this.forms.has(product));
    for (const product of missing) pending.push(product);
    if (!form || missing.length > 0) return false;
    const coefficients = table.skew.length === 0 ? form.coefficients : this.signed(form, factor, rest);
    if (reducible.length === 0) {
      this.forms.set(monomial, { monomials: products, coefficients });
      return true;
    }
    const sum = new TermSum(field, table);
    products.forEach((product, t) => {
      const reduced = this.forms.get(product);
      if (!reduced) sum.add(product, coefficients[t]);
      else reduced.monomials.forEach((m, s) => sum.add(m, field.mul(coefficients[t], reduced.coefficients[s])));
    });
    this.forms.set(monomial, sum.finish());
    return true;
  }

  /** The coefficients of the factor times the form of `rest`, divided by the sign of the factor times `rest`. */
  private signed({ monomials, coefficients }: Polynomial, factor: Monomial, rest: Monomial): Scalar[] {
    const { field, table } = this;
    const own = table.swapsOddly(factor, rest);
    return coefficients.map((a, t) => (table.swapsOddly(factor, monomials[t]) === own ? a : field.neg(a)));
  }

  /** A factor other than 1 without which the monomial is still not standard. It must not be a lead term. */
  private removableFactor(monomial: Monomial): Monomial {
    const { table } = this;
    const exponents = table.exponents(monomial);
    for (const v of this.bound) exponents[v] = 0;
    const free = table.fromExponents(exponents);
    if (free !== ONE) return free;
    const divisors = this.leads.filter((lead) => table.divides(lead, monomial));
    const vanishing = divisors.find((lead) => this.forms.get(lead)?.monomials.length === 0);
    if (vanishing !== undefined) return table.divide(monomial, vanishing);
    const variable = this.bound.findLast((v) => table.exponent(monomial, v) > table.exponent(divisors[0], v));
    return table.variable(present(variable, 'a proper multiple of a lead term'));
  }
}
