import { roots } from './factor/factor.ts';
import type { Field, Scalar } from './field.ts';
import { primeField } from './prime.ts';
import { fromRational } from './reconstruct.ts';
import { univariates } from './univariate.ts';

/** A prime of degree 1 of QQ or of a number field. */
export interface FieldPlace {
  /** The residue field F_p. */
  readonly field: Field;
  /** Its position in the list of `placesAbove`. */
  readonly index: number;
  /** A homomorphism on the scalars that are integral here, and nothing on the others. */
  readonly residue: (a: Scalar) => Scalar | undefined;
}

/** The places of degree 1 above a prime. Each sends the generators to roots of their moduli, the least roots first. */
export function placesAbove(field: Field, p: number): FieldPlace[] {
  const target = primeField(p);
  return residueMaps(field, target).map((residue, index) => ({ field: target, index, residue }));
}

function residueMaps({ extension }: Field, target: Field): FieldPlace['residue'][] {
  if (!extension) return [(a) => fromRational(target, a)];
  return residueMaps(extension.base, target).flatMap((lower) => {
    const reduce = (coefficients: readonly Scalar[]): Scalar[] | undefined => {
      const values = coefficients.map(lower);
      return values.includes(undefined) ? undefined : (values as Scalar[]);
    };
    const modulus = reduce(extension.modulus);
    const found = modulus ? (roots(target, modulus) as number[]).sort((a, b) => a - b) : [];
    return found.map((root) => (a: Scalar) => {
      const values = reduce(extension.coefficients(a));
      return values && univariates(target).evaluate(values, root);
    });
  });
}
