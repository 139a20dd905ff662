import { getOrCreate } from '../../support/lists.ts';
import { ONE, type Monomial } from '../monomials.ts';
import type { Polynomial } from '../polynomial.ts';
import type { Ring } from '../ring.ts';

export function termsWhere(
  { monomials, coefficients }: Polynomial,
  isKept: (monomial: Monomial) => boolean,
): Polynomial {
  return { monomials: monomials.filter(isKept), coefficients: coefficients.filter((_, t) => isKept(monomials[t])) };
}

/** The product in a polynomial ring, without its terms above a weight. */
export function jetProduct(ring: Ring, f: Polynomial, g: Polynomial, weight: number): Polynomial {
  const { field, monomials: table } = ring;
  const sum = ring.newSum();
  f.monomials.forEach((a, s) => {
    const room = weight - table.weight(a);
    for (let t = g.monomials.length - 1; t >= 0 && table.weight(g.monomials[t]) <= room; t--)
      sum.add(table.multiply(a, g.monomials[t]), field.mul(f.coefficients[s], g.coefficients[t]));
  });
  return sum.finish();
}

/** The substitution of some elements of the target for the variables of the source, up to a weight in the target. */
export function jetSubstitution(
  source: Ring,
  target: Ring,
  images: readonly Polynomial[],
  weight: number,
): (f: Polynomial) => Polynomial {
  const table = source.monomials;
  const values = new Map([[ONE, target.one]]);
  const valueOf = (monomial: Monomial): Polynomial =>
    getOrCreate(values, monomial, () => {
      const v = table.exponents(monomial).findIndex((power) => power > 0);
      return jetProduct(target, images[v], valueOf(table.divide(monomial, table.variable(v))), weight);
    });
  return (f) => target.sum(f.monomials.map((monomial, t) => target.scale(valueOf(monomial), f.coefficients[t])));
}
