import { power, type Field, type Scalar } from './field.ts';

/** The p^e-th root in a finite field. The Frobenius map has order `degree`, so its inverse is one of its powers. */
export function frobeniusRoot(field: Field, a: Scalar, e: number): Scalar {
  const steps = (field.degree - (e % field.degree)) % field.degree;
  return steps === 0 ? a : power(field, a, BigInt(field.characteristic) ** BigInt(steps));
}
