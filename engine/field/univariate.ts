import { getOrCreate } from '../support/lists.ts';
import type { Field } from './field.ts';
import { PrimeUnivariateRing } from './univariate-prime.ts';
import { RationalUnivariateRing } from './univariate-rational.ts';
import { UnivariateRing } from './univariate-ring.ts';

export { degreeOf, type Univariate, type UnivariateRing } from './univariate-ring.ts';

const rings = new WeakMap<Field, UnivariateRing>();

/** The arithmetic of polynomials in one variable over the field. */
export function univariates(field: Field): UnivariateRing {
  return getOrCreate(rings, field, () => {
    if (field.degree > 1 || field.characteristic >= 2 ** 31) return new UnivariateRing(field);
    return field.characteristic > 0 ? new PrimeUnivariateRing(field) : new RationalUnivariateRing(field);
  });
}
