import { renameGenerators } from '../../field/extension.ts';
import { quotientRing } from '../../ring/groebner/basis.ts';
import { requireSameRing } from '../../ring/ideal.ts';
import { parsePolynomial } from '../../ring/polynomial-reader.ts';
import { isZero, type Polynomial } from '../../ring/polynomial.ts';
import { polynomialRing, type Ring } from '../../ring/ring.ts';
import { formatPolynomial, formatRing } from '../../ring/text.ts';
import { checkedDegrees, checkNames } from '../../subject/rings.ts';
import { Refusal } from '../../support/errors.ts';
import { checkInteger, degreeVectors } from './checks.ts';
import { BaseField, scalarOf, type Coefficient } from './field.ts';

/** A degree: an integer, or one for each coordinate of a multigrading. */
export type Multidegree = number | readonly number[];

/** A term of a polynomial, with one exponent for each variable. */
export type PolynomialTerm = readonly [coefficient: Coefficient, exponents: readonly number[]];

/** An element of a ring, an integer, a list of terms, or a sum of terms as text, such as `'x^2-3*y*z'`. */
export type RingEntry = RingElement | Coefficient | readonly PolynomialTerm[];

/** A polynomial ring over a field, an exterior algebra, which commutes up to signs, or a quotient of either. */
export class CommutativeRing {
  /** @internal */
  readonly inner: Ring;

  /** @internal */
  constructor(inner: Ring) {
    this.inner = inner;
  }

  /**
   * A new polynomial ring. The grading must be positive, and by default each variable has degree 1. A generator of the
   * field that is named like a variable gets a prime.
   */
  static polynomial(field: BaseField, variables: readonly string[], degrees?: readonly Multidegree[]): CommutativeRing {
    checkNames(variables);
    const vectors = degrees && checkedDegrees(variables, degreeVectors(degrees));
    return new CommutativeRing(polynomialRing(renameGenerators(field.inner, variables), [...variables], vectors));
  }

  /**
   * A new exterior algebra: its variables, or those that `skew` names, anticommute and have square zero. Modules over it
   * are left modules, and matrices are multiplied and transposed as in Macaulay2.
   */
  static exterior(
    field: BaseField,
    variables: readonly string[],
    { degrees, skew = variables }: { degrees?: readonly Multidegree[]; skew?: readonly string[] } = {},
  ): CommutativeRing {
    const { inner } = CommutativeRing.polynomial(field, variables, degrees);
    const stray = skew.find((name) => !variables.includes(name));
    if (stray !== undefined)
      throw new Refusal(`Expected a variable of the ring as a skew one, got ${JSON.stringify(stray)}.`);
    const positions = variables.flatMap((name, v) => (skew.includes(name) ? [v] : []));
    return new CommutativeRing(polynomialRing(inner.field, inner.names, inner.degrees, positions));
  }

  /** The variables that anticommute. */
  get skewVariables(): RingElement[] {
    return this.variables.filter((_, v) => this.inner.monomials.skew.includes(v));
  }

  /** The field of coefficients. */
  get field(): BaseField {
    return new BaseField(this.inner.field);
  }

  /** The variables, as elements of this ring. */
  get variables(): RingElement[] {
    return this.inner.names.map((_, index) => new RingElement(this, this.inner.variable(index)));
  }

  /** The degree of each variable. */
  get degrees(): number[][] {
    return degreeVectors(this.inner.degrees);
  }

  /** The quotient by the ideal with these generators. If they are not homogeneous, modules are split at the origin. */
  quotient(generators: readonly RingEntry[]): CommutativeRing {
    const ring = quotientRing(
      this.inner,
      generators.map((entry) => polynomialOf(this.inner, entry)),
    );
    if (isZero(ring.one)) throw new Refusal('The ideal contains 1, so the quotient is the zero ring.');
    return new CommutativeRing(ring);
  }

  /** The entry as an element of this ring. An element of a ring of which this is a quotient is reduced. */
  element(entry: RingEntry): RingElement {
    return new RingElement(this, polynomialOf(this.inner, entry));
  }

  /** The ring in the input language. */
  toString(): string {
    return formatRing(this.inner);
  }
}

/** An element of a ring, in normal form. It never changes. */
export class RingElement {
  /** The ring that it lies in. */
  readonly ring: CommutativeRing;
  /** @internal */
  readonly inner: Polynomial;

  /** @internal */
  constructor(ring: CommutativeRing, inner: Polynomial) {
    this.ring = ring;
    this.inner = inner;
  }

  /** The terms from the leading one down, each coefficient as text. */
  get terms(): [coefficient: string, exponents: number[]][] {
    const { field, monomials } = this.ring.inner;
    return this.inner.monomials.map((monomial, t) => [
      field.format(this.inner.coefficients[t]),
      monomials.exponents(monomial),
    ]);
  }

  /** The sum with all the others. */
  plus(...others: RingEntry[]): RingElement {
    return this.combined(others, (f, g) => this.ring.inner.add(f, g));
  }

  /** The difference. */
  minus(other: RingEntry): RingElement {
    return this.combined([other], (f, g) => this.ring.inner.sub(f, g));
  }

  /** The product with all the others, in this order. */
  times(...others: RingEntry[]): RingElement {
    return this.combined(others, (f, g) => this.ring.inner.mul(f, g));
  }

  /** The power with an exponent that is not negative. */
  power(exponent: number): RingElement {
    checkInteger(exponent, 'the exponent');
    return new RingElement(this.ring, this.ring.inner.power(this.inner, exponent));
  }

  /** Whether the two are equal in the ring. */
  equals(other: RingEntry): boolean {
    return isZero(this.minus(other).inner);
  }

  /** The element in the input language. */
  toString(): string {
    return formatPolynomial(this.ring.inner, this.inner);
  }

  private combined(others: readonly RingEntry[], combine: (f: Polynomial, g: Polynomial) => Polynomial): RingElement {
    return new RingElement(
      this.ring,
      others.reduce<Polynomial>((f, other) => combine(f, polynomialOf(this.ring.inner, other)), this.inner),
    );
  }
}

/** @internal */
export function polynomialOf(ring: Ring, entry: RingEntry): Polynomial {
  if (entry instanceof RingElement) return moved(entry, ring);
  if (typeof entry === 'string') return parsePolynomial(ring, entry.replace(/\s*([-+*/^()])\s*/g, '$1').trim());
  if (!Array.isArray(entry)) return ring.constant(scalarOf(ring.field, entry as Coefficient));
  const terms = entry.map(([coefficient, exponents]: PolynomialTerm) => {
    if (exponents?.length !== ring.names.length) {
      throw new Refusal(`Expected a term as [coefficient, exponents], with ${ring.names.length} exponents.`);
    }
    for (const exponent of exponents) checkInteger(exponent, 'an exponent');
    return ring.term(ring.monomials.fromExponents(exponents), scalarOf(ring.field, coefficient));
  });
  return ring.sum(terms);
}

/** An element goes to any quotient of its ring. */
function moved({ ring: { inner: own }, inner: f }: RingElement, ring: Ring): Polynomial {
  if (own === ring) return f;
  requireSameRing(own.ambient, ring.ambient, 'the element and the ring');
  if (!own.ideal.every((equation) => isZero(ring.reduce(equation))))
    requireSameRing(own, ring, 'the element and the ring');
  return ring.reduce(f);
}
