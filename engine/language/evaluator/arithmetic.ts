import { divide, power, type Field, type Scalar } from '../../field/field.ts';
import { abs, bitLength, mod } from '../../field/integers.ts';
import { denominator, numerator, rationals } from '../../field/rationals.ts';
import { isConstant, isZero, type Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { asInteger } from './expect.ts';
import { badDenominator, commonRing, elementIn } from './promotion.ts';
import type { Session } from './session.ts';
import {
  fieldRing,
  integerRing,
  integerValue,
  polynomialValue,
  type NumberValue,
  type PolynomialValue,
  type Value,
} from './values.ts';

export type ElementValue = NumberValue | PolynomialValue;

/** What the cost of multiplying by some polynomials depends on. */
export interface FactorSize {
  readonly terms: number;
  readonly degree: number;
  /** Of the largest coefficient, in characteristic 0. */
  readonly digits: number;
}

function rationalDigits(a: Scalar): number {
  const height = abs(numerator(a)) * denominator(a);
  return height < 2n ** 512n ? Math.log10(Number(height) || 1) : bitLength(height) * Math.log10(2);
}

function scalarDigits(field: Field, a: Scalar): number {
  return field.characteristic > 0 ? 0 : Math.max(...field.coordinates(a).map(rationalDigits));
}

export function factorSizeOf(ring: Ring, polynomials: Iterable<Polynomial>): FactorSize {
  let [terms, degree, digits] = [0, 0, 0];
  for (const { monomials, coefficients } of polynomials) {
    terms += monomials.length;
    if (monomials.length > 0) degree = Math.max(degree, ring.monomials.order(monomials[0]));
    if (ring.field.characteristic > 0) continue;
    for (const a of coefficients) digits = Math.max(digits, scalarDigits(ring.field, a));
  }
  return { terms, degree, digits };
}

export function checkGrowth(session: Session, degree: number, digits: number): void {
  session.check('exponent', degree, 'The degree of this polynomial');
  session.check('digits', digits, 'The number of digits');
}

/** Refuses to multiply each of some terms by each of some others, if that is past a limit. */
export function checkProduct(session: Session, ring: Ring, a: FactorSize, b: FactorSize): void {
  checkGrowth(session, a.degree + b.degree, a.digits + b.digits);
  const { characteristic, degree } = ring.field;
  const cost = characteristic > 0 ? Math.max(1, degree ** 2 / 16) : degree ** 2 * (2 + (a.digits + b.digits) / 100);
  session.check('terms', a.terms * b.terms * cost, 'The work of this product');
}

export function product(session: Session, ring: Ring, f: Polynomial, g: Polynomial): Polynomial {
  checkProduct(session, ring, factorSizeOf(ring, [f]), factorSizeOf(ring, [g]));
  return ring.mul(f, g);
}

/** A positive power under any product, which checks its own limits. */
export function bySquaring<T>(base: T, exponent: bigint | number, multiply: (a: T, b: T) => T): T {
  let result = base;
  for (const bit of exponent.toString(2).slice(1)) {
    result = multiply(result, result);
    if (bit === '1') result = multiply(result, base);
  }
  return result;
}

export function polynomialPower(session: Session, ring: Ring, f: Polynomial, exponent: bigint): Polynomial {
  if (exponent === 0n) return ring.one;
  if (isConstant(f))
    return ring.constant(scalarPower(session, ring.field, f.coefficients[0] ?? ring.field.zero, exponent));
  if (exponent < 0n) throw new Refusal('Only a scalar has negative powers. Multiply through to clear the denominator.');
  session.check('exponent', ring.monomials.order(f.monomials[0]) * Number(exponent), 'The degree of this power');
  if (f.monomials.length === 1) {
    const monomial = ring.monomials.power(f.monomials[0], Number(exponent));
    if (ring.isStandard(monomial))
      return ring.term(monomial, scalarPower(session, ring.field, f.coefficients[0], exponent));
  }
  return bySquaring(f, exponent, (a, b) => product(session, ring, a, b));
}

function scalarPower(session: Session, field: Field, a: Scalar, exponent: bigint): Scalar {
  if (exponent === 0n) return field.one;
  if (field.isZero(a)) {
    if (exponent < 0n) throw divisionByZero(field);
    return a;
  }
  if (field.order) return power(field, a, mod(exponent, field.order - 1n));
  if (exponent < 0n) return scalarPower(session, field, field.inv(a), -exponent);
  if (field === rationals) checkGrowth(session, 0, rationalDigits(a) && rationalDigits(a) * Number(exponent));
  return bySquaring(a, exponent, (b, c) => {
    checkGrowth(session, 0, scalarDigits(field, b) + scalarDigits(field, c));
    return field.mul(b, c);
  });
}

function divisionByZero({ characteristic: p }: Field): Refusal {
  return new Refusal(`Division by zero${p > 0 ? ` in characteristic ${p}` : ''}. Change the divisor.`);
}

export function negate(a: ElementValue): ElementValue {
  if (a.kind === 'number') return { kind: 'number', value: rationals.neg(a.value) };
  return polynomialValue(a.ring, a.ring.neg(a.value));
}

/** All the terms are added at once, so a long sum takes linear time. */
export function sumOfElements(session: Session, terms: readonly ElementValue[]): ElementValue {
  if (terms.some((term) => term.kind === 'polynomial')) {
    const ring = commonRing(terms);
    return polynomialValue(ring, ring.sum(terms.map((term) => elementIn(ring, term))));
  }
  let total = rationals.zero;
  for (const { value } of terms) {
    total = rationals.add(total, value);
    if (typeof total !== 'bigint') checkGrowth(session, 0, rationalDigits(total));
  }
  return { kind: 'number', value: total };
}

export function multiplyElements(session: Session, a: ElementValue, b: ElementValue): ElementValue {
  if (a.kind === 'number' && b.kind === 'number') {
    checkGrowth(session, 0, rationalDigits(a.value) + rationalDigits(b.value));
    return { kind: 'number', value: rationals.mul(a.value, b.value) };
  }
  const ring = commonRing([a, b]);
  return polynomialValue(ring, product(session, ring, elementIn(ring, a), elementIn(ring, b)));
}

/** The inverse of a scalar, as an element of the ring. */
export function reciprocal(given: Ring, divisor: ElementValue): PolynomialValue {
  const ring = given === integerRing ? fieldRing(rationals) : given;
  const { field } = ring;
  const f = elementIn(ring, divisor);
  if (!isConstant(f)) {
    throw new Refusal(
      'Only a scalar can divide. Multiply through by the denominator, write 1/2*x for half of x, or f // g for a quotient.',
    );
  }
  if (!isZero(f)) return polynomialValue(ring, ring.constant(field.inv(f.coefficients[0])));
  const vanishes = divisor.kind === 'number' && divisor.value !== 0n;
  throw vanishes ? badDenominator(field, abs(numerator(divisor.value))) : divisionByZero(field);
}

export function divideElements(session: Session, a: ElementValue, b: ElementValue): ElementValue {
  if (a.kind === 'polynomial' || b.kind === 'polynomial')
    return multiplyElements(session, a, reciprocal(commonRing([a, b]), b));
  if (b.value === 0n) throw divisionByZero(rationals);
  return multiplyElements(session, a, { kind: 'number', value: divide(rationals, 1n, b.value) });
}

export function raiseElement(session: Session, base: ElementValue, raised: Value): ElementValue {
  const exponent = asInteger(raised, 'an exponent');
  if (base.kind === 'number') return { kind: 'number', value: scalarPower(session, rationals, base.value, exponent) };
  return polynomialValue(base.ring, polynomialPower(session, base.ring, base.value, exponent));
}

/** `//` and `%`, with a remainder that is never negative. */
export function divideIntegers(operator: string, left: Value, right: Value): NumberValue {
  const [a, b] = [left, right].map((value) => asInteger(value, `an operand of ${operator}`));
  if (b === 0n) throw divisionByZero(rationals);
  const remainder = mod(a, abs(b));
  return integerValue(operator === '%' ? remainder : (a - remainder) / b);
}
