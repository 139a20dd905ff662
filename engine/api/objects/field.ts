import { extendByDegree } from '../../field/embedding.ts';
import { extensionField } from '../../field/extension.ts';
import { sameField, type Field, type Scalar } from '../../field/field.ts';
import { galoisField } from '../../field/galois.ts';
import { rationals } from '../../field/rationals.ts';
import { checkNames, scalarsFromText } from '../../subject/rings.ts';
import { Refusal } from '../../support/errors.ts';
import { checkInteger, shown } from './checks.ts';

/** An element of a field: an integer, or text such as `'1/2'` or `'3*a+1'` in the generators of the field. */
export type Coefficient = number | bigint | string;

/** A finite field, the rationals, or a finite extension of one of these. */
export class BaseField {
  /** @internal */
  readonly inner: Field;

  /** @internal */
  constructor(inner: Field) {
    this.inner = inner;
  }

  /** The rational numbers. */
  static readonly rationals: BaseField = new BaseField(rationals);

  /** The field with p^degree elements, for a prime p below 2^31. Its generator is a root of Conway's polynomial, as in Macaulay2. */
  static finite(p: number, degree: number = 1, generator: string = 'a'): BaseField {
    checkInteger(p, 'the characteristic', 2, 2 ** 31 - 1);
    checkNames([generator]);
    return new BaseField(galoisField(p, degree, generator));
  }

  /** A prime, or 0. */
  get characteristic(): number {
    return this.inner.characteristic;
  }

  /** The dimension over the prime field. */
  get degree(): number {
    return this.inner.degree;
  }

  /** The number of elements, for a finite field. */
  get order(): bigint | undefined {
    return this.inner.order;
  }

  /** The extension by a root of an irreducible polynomial, given by its coefficients with the constant one first. */
  adjoin(generator: string, modulus: readonly Coefficient[]): BaseField {
    checkNames([generator]);
    const coefficients = modulus.map((each) => scalarOf(this.inner, each));
    return new BaseField(extensionField(this.inner, coefficients, generator));
  }

  /** The extension of a finite field of this degree. */
  extension(degree: number): BaseField {
    return new BaseField(extendByDegree(this.inner, degree).target);
  }

  /** Whether the two have the same generators, with the same equations. */
  equals(other: BaseField): boolean {
    return sameField(this.inner, other.inner);
  }

  /** The field in the input language, such as `ZZ/7` or `GF(7,2)`. */
  toString(): string {
    return this.inner.name;
  }
}

/** @internal */
export function scalarOf(field: Field, value: Coefficient): Scalar {
  if (typeof value === 'string') return scalarsFromText(field, [value])[0];
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return field.fromInteger(value);
  throw new Refusal(`Expected an integer as a coefficient, or text such as '1/2', got ${shown(value)}.`);
}
