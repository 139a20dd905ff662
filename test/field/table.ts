import { extensionField } from '../../engine/field/extension.ts';
import { galoisField } from '../../engine/field/galois.ts';
import { primeField } from '../../engine/field/prime.ts';
import { rationals } from '../../engine/field/rationals.ts';
import { univariates } from '../../engine/field/univariate.ts';

/** The extension by a root of the polynomial with these integer coefficients, lowest degree first. */
export const adjoin = (base, coefficients, name) =>
  extensionField(base, univariates(base).fromIntegers(coefficients), name);

export const gaussian = adjoin(rationals, [1, 0, 1], 'i');
export const cubic = adjoin(rationals, [-2, 0, 0, 1], 'c');

export const finiteFields = [
  primeField(2),
  primeField(3),
  galoisField(2, 2),
  galoisField(7, 2),
  primeField(32003),
  primeField(2147483647),
  galoisField(32003, 2),
];

export const numberFields = [rationals, gaussian, cubic];

/** Rows for `describe.each`. */
export const named = (fields) => fields.map((field) => [field.name, field]);
