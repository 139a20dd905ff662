import { invariant } from '../support/errors.ts';
import { power, type Field, type Scalar } from './field.ts';

/** The coefficients, lowest degree first, with no trailing zero. The zero polynomial is empty. */
export type Univariate = readonly Scalar[];

export const degreeOf = (f: Univariate): number => f.length - 1;

/** The polynomials in one variable over a field. Get it from `univariates`, which knows the faster subclasses. */
export class UnivariateRing {
  readonly field: Field;
  readonly one: Univariate;
  readonly x: Univariate;

  constructor(field: Field) {
    this.field = field;
    this.one = [field.one];
    this.x = [field.zero, field.one];
  }

  /** Removes the trailing zeros, in place. */
  trim(coefficients: Scalar[]): Univariate {
    while (coefficients.length > 0 && this.field.isZero(coefficients[coefficients.length - 1])) coefficients.pop();
    return coefficients;
  }

  fromIntegers(coefficients: readonly (number | bigint)[]): Univariate {
    return this.trim(coefficients.map((c) => this.field.fromInteger(c)));
  }

  equals(f: Univariate, g: Univariate): boolean {
    return f.length === g.length && f.every((c, i) => this.field.equals(c, g[i]));
  }

  add(f: Univariate, g: Univariate): Univariate {
    if (f.length < g.length) return this.add(g, f);
    return this.trim(f.map((c, i) => (i < g.length ? this.field.add(c, g[i]) : c)));
  }

  neg(f: Univariate): Univariate {
    return f.map((c) => this.field.neg(c));
  }

  sub(f: Univariate, g: Univariate): Univariate {
    return this.add(f, this.neg(g));
  }

  scale(f: Univariate, factor: Scalar): Univariate {
    return this.field.isZero(factor) ? [] : f.map((c) => this.field.mul(c, factor));
  }

  /** Zero stays zero. */
  monic(f: Univariate): Univariate {
    const lead = f.at(-1);
    return lead === undefined || this.field.equals(lead, this.field.one) ? f : this.scale(f, this.field.inv(lead));
  }

  mul(f: Univariate, g: Univariate): Univariate {
    if (f.length === 0 || g.length === 0) return [];
    const product = new Array<Scalar>(f.length + g.length - 1).fill(this.field.zero);
    f.forEach((c, i) => this.accumulate(product, i, c, g, g.length));
    return product;
  }

  product(factors: readonly Univariate[]): Univariate {
    return factors.reduce((total, f) => this.mul(total, f), this.one);
  }

  /** The sum of weights[i] * terms[i]. */
  combination(weights: readonly Scalar[], terms: readonly Univariate[]): Univariate {
    const sum = new Array<Scalar>(Math.max(0, ...terms.map((f) => f.length))).fill(this.field.zero);
    weights.forEach((weight, i) => this.accumulate(sum, 0, weight, terms[i], terms[i].length));
    return this.trim(sum);
  }

  divRem(f: Univariate, g: Univariate): { quotient: Univariate; remainder: Univariate } {
    invariant(g.length > 0, 'division by the zero polynomial');
    if (f.length < g.length) return { quotient: [], remainder: f };
    const { field } = this;
    const n = degreeOf(g);
    const inverse = field.equals(g[n], field.one) ? undefined : field.inv(g[n]);
    const rest = [...f];
    for (let i = f.length - 1; i >= n; i--) {
      if (inverse !== undefined) rest[i] = field.mul(rest[i], inverse);
      this.accumulate(rest, i - n, field.neg(rest[i]), g, n);
    }
    return { quotient: rest.splice(n), remainder: this.trim(rest) };
  }

  quotient(f: Univariate, g: Univariate): Univariate {
    return this.divRem(f, g).quotient;
  }

  rem(f: Univariate, g: Univariate): Univariate {
    return this.divRem(f, g).remainder;
  }

  mulMod(f: Univariate, g: Univariate, modulus: Univariate): Univariate {
    return this.rem(this.mul(f, g), modulus);
  }

  /** With a modulus, the remainder of the power. */
  power(f: Univariate, exponent: number | bigint, modulus?: Univariate): Univariate {
    const times = (g: Univariate, h: Univariate): Univariate => (modulus ? this.mulMod(g, h, modulus) : this.mul(g, h));
    let result = this.one;
    for (const bit of exponent.toString(2)) {
      result = times(result, result);
      if (bit === '1') result = times(f, result);
    }
    return result;
  }

  /** Monic, or zero. In characteristic 0 monic remainders keep the coefficients small. */
  gcd(f: Univariate, g: Univariate): Univariate {
    let [a, b] = [f, g];
    while (b.length > 0) [a, b] = [b, this.field.order ? this.rem(a, b) : this.monic(this.rem(a, b))];
    return this.monic(a);
  }

  /** Monic. Neither argument may be zero. */
  lcm(f: Univariate, g: Univariate): Univariate {
    return this.monic(this.mul(f, this.quotient(g, this.gcd(f, g))));
  }

  /** The inverse of f modulo a polynomial that is coprime to it. */
  inverseMod(f: Univariate, modulus: Univariate): Univariate {
    let [a, b] = [modulus, this.rem(f, modulus)];
    let [cofactor, next]: Univariate[] = [[], this.one];
    while (b.length > 0) {
      const unit = this.field.inv(b[degreeOf(b)]);
      [b, next] = [this.scale(b, unit), this.scale(next, unit)];
      if (b.length === 1) return next;
      const { quotient, remainder } = this.divRem(a, b);
      [a, b, cofactor, next] = [b, remainder, next, this.sub(cofactor, this.mul(quotient, next))];
    }
    invariant(modulus.length === 1, 'inverse of a polynomial that is not coprime to the modulus');
    return [];
  }

  /** The product of the values of g at the roots of the monic f: the norm of g from k[x]/(f). */
  norm(g: Univariate, f: Univariate): Scalar {
    if (f.length === 1) return this.field.one;
    const rest = this.rem(g, f);
    if (rest.length === 0) return this.field.zero;
    const lead = power(this.field, rest[degreeOf(rest)], degreeOf(f));
    const value = this.field.mul(lead, this.norm(f, this.monic(rest)));
    return (degreeOf(f) * degreeOf(rest)) % 2 === 0 ? value : this.field.neg(value);
  }

  derivative(f: Univariate): Univariate {
    return this.trim(f.slice(1).map((c, i) => this.field.mul(c, this.field.fromInteger(i + 1))));
  }

  evaluate(f: Univariate, point: Scalar): Scalar {
    return f.reduceRight((value, c) => this.field.add(this.field.mul(value, point), c), this.field.zero);
  }

  /** f(g), or its remainder by the modulus. */
  compose(f: Univariate, g: Univariate, modulus?: Univariate): Univariate {
    return f.reduceRight<Univariate>((value, c) => {
      const next = this.add(this.mul(g, value), this.trim([c]));
      return modulus ? this.rem(next, modulus) : next;
    }, []);
  }

  /** Text in the input language, multiplied out and highest degree first: `t^2+a*t+t-1`. */
  format(f: Univariate, variable: string): string {
    const terms = f.map((c, i) => (this.field.isZero(c) ? [] : termsTimesPower(this.field.format(c), variable, i)));
    return terms.reverse().flat().join('+').replaceAll('+-', '-') || '0';
  }

  /** Adds factor times the first `count` coefficients of f to the target, from the offset on. */
  private accumulate(target: Scalar[], offset: number, factor: Scalar, f: Univariate, count: number): void {
    const { field } = this;
    if (field.isZero(factor)) return;
    for (let j = 0; j < count; j++) {
      if (!field.isZero(f[j])) target[offset + j] = field.add(target[offset + j], field.mul(factor, f[j]));
    }
  }
}

/** The terms of a formatted scalar, each times a power of the variable. Signs inside a subscript do not end a term. */
function termsTimesPower(scalar: string, variable: string, exponent: number): string[] {
  if (exponent === 0) return [scalar];
  const monomial = exponent === 1 ? variable : `${variable}^${exponent}`;
  const terms = scalar.match(/-?(?:\([^)]*\)|[^+-])+/g) ?? [];
  return terms.map((term) => (term === '1' || term === '-1' ? term.slice(0, -1) + monomial : `${term}*${monomial}`));
}
