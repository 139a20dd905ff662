import type { Scalar } from '../field/field.ts';
import type { Polynomial } from './polynomial.ts';
import type { Ring } from './ring.ts';

/** The value of a polynomial of the source at some elements of the target, after a map of its coefficients. */
export function substitute(
  source: Ring,
  f: Polynomial,
  target: Ring,
  images: readonly Polynomial[],
  onScalars: (a: Scalar) => Scalar = (a) => a,
): Polynomial {
  const powers = images.map((): Polynomial[] => []);
  const terms = f.monomials.map((monomial, t) =>
    source.monomials
      .exponents(monomial)
      .reduce(
        (term, e, v) => (e === 0 ? term : target.mul(term, (powers[v][e] ??= target.power(images[v], e)))),
        target.constant(onScalars(f.coefficients[t])),
      ),
  );
  return target.sum(terms);
}

/** The variables that occur in some polynomials, in increasing order. */
export function supportOf(ring: Ring, polynomials: readonly Polynomial[]): number[] {
  const occurs = (v: number): boolean =>
    polynomials.some((f) => f.monomials.some((monomial) => ring.monomials.exponent(monomial, v) > 0));
  return ring.names.flatMap((_, v) => (occurs(v) ? [v] : []));
}
