import type { Random } from '../support/random.ts';

/**
 * An immutable element of a field, meaningful only to that field's operations.
 * An element of F_p is always the number in [0, p) that represents it.
 */
export type Scalar = number | bigint | object;

/** A field is an object of operations on plain values. */
export interface Field {
  /** A short name in the input language: `ZZ/7`, `GF(7,2)`, `QQ`, `toField(QQ[i]/(i^2+1))`. */
  readonly name: string;
  /** An expression in the input language that rebuilds exactly this field, with its modulus and generator. */
  readonly definition: string;
  readonly characteristic: number;
  /** The number of elements, for a finite field. */
  readonly order: bigint | undefined;
  /** F_p or QQ. A prime field is its own. */
  readonly primeField: Field;
  /** The dimension over the prime field. */
  readonly degree: number;
  /** The named generators, from the bottom of the tower up. A prime field has none. */
  readonly generators: readonly { readonly name: string; readonly value: Scalar }[];
  /** The top floor of the tower. A prime field has none. */
  readonly extension?: Extension;
  readonly zero: Scalar;
  readonly one: Scalar;

  add(a: Scalar, b: Scalar): Scalar;
  sub(a: Scalar, b: Scalar): Scalar;
  neg(a: Scalar): Scalar;
  mul(a: Scalar, b: Scalar): Scalar;
  /** The argument must not be zero. */
  inv(a: Scalar): Scalar;
  isZero(a: Scalar): boolean;
  equals(a: Scalar, b: Scalar): boolean;
  fromInteger(value: number | bigint): Scalar;
  /** The `degree` coordinates over the prime field, in a fixed basis that starts with 1. */
  coordinates(a: Scalar): Scalar[];
  fromCoordinates(coordinates: readonly Scalar[]): Scalar;
  /** Uniform over a finite field; of small height in characteristic 0. */
  random(random: Random): Scalar;
  /** Canonical text in the input language, with no spaces and no outer brackets: `-3`, `1/2`, `2*a+1`. */
  format(a: Scalar): string;
}

/** A field as base[t]/(modulus). Its coordinates are those of the coefficient of 1, then those of t, and so on. */
export interface Extension {
  readonly base: Field;
  /** Monic and irreducible over the base, lowest degree first. */
  readonly modulus: readonly Scalar[];
  readonly generator: { readonly name: string; readonly value: Scalar };
  /** The element as a polynomial in t of degree below that of the modulus, with no trailing zero. */
  coefficients(a: Scalar): readonly Scalar[];
  /** The value at t of a polynomial of any degree, with no trailing zero. */
  fromCoefficients(coefficients: readonly Scalar[]): Scalar;
}

/** A homomorphism from a field into a larger one. */
export interface Embedding {
  readonly source: Field;
  readonly target: Field;
  apply(a: Scalar): Scalar;
  /** The element with this image, if there is one. */
  preimage(b: Scalar): Scalar | undefined;
}

/** Whether the elements of one field are elements of the other, with the same generators under the same names. */
export function sameField(first: Field, second: Field): boolean {
  return first === second || first.definition === second.definition;
}

/** The divisor must not be zero. */
export function divide(field: Field, a: Scalar, b: Scalar): Scalar {
  return field.mul(a, field.inv(b));
}

/** A negative exponent needs a base that is not zero. */
export function power(field: Field, a: Scalar, exponent: number | bigint): Scalar {
  if (exponent < 0) return power(field, field.inv(a), -exponent);
  let result = field.one;
  for (const bit of BigInt(exponent).toString(2)) {
    result = field.mul(result, result);
    if (bit === '1') result = field.mul(result, a);
  }
  return result;
}
