import type { Field, Scalar } from './field.ts';
import { abs, floorSqrt, gcd, inverseMod, mod } from './integers.ts';
import { denominator, fraction, numerator } from './rationals.ts';

/** The integer in [0, m n) that is a modulo m and b modulo n, for coprime m and n and a in [0, m). */
export function chineseRemainder(a: bigint, m: bigint, b: bigint, n: bigint): bigint {
  return a + m * mod((b - a) * inverseMod(m, n), n);
}

/** The fraction with this residue whose two terms are below sqrt(modulus / 2), if there is one. It is unique. */
export function rationalReconstruction(residue: bigint, modulus: bigint): Scalar | undefined {
  const bound = floorSqrt((modulus - 1n) / 2n);
  let [remainder, top, factor, bottom] = [modulus, mod(residue, modulus), 0n, 1n];
  while (top > bound) {
    const quotient = remainder / top;
    [remainder, top] = [top, remainder - quotient * top];
    [factor, bottom] = [bottom, factor - quotient * bottom];
  }
  return abs(bottom) <= bound && gcd(top, bottom) === 1n ? fraction(top, bottom) : undefined;
}

/** The image of a rational number in a field, unless the characteristic divides its denominator. */
export function fromRational(field: Field, a: Scalar): Scalar | undefined {
  const top = field.fromInteger(numerator(a));
  if (denominator(a) === 1n) return top;
  const bottom = field.fromInteger(denominator(a));
  return field.isZero(bottom) ? undefined : field.mul(top, field.inv(bottom));
}
