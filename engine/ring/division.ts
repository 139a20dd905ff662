import { gcd as integerGcd } from '../field/integers.ts';
import { clearDenominators, fraction, rationals } from '../field/rationals.ts';
import { invariant } from '../support/errors.ts';
import { idealBasis } from './groebner/basis.ts';
import { syzygies } from './groebner/syzygies.ts';
import { PolyMatrix } from './poly-matrix.ts';
import { isConstant, isZero, type Polynomial } from './polynomial.ts';
import type { Ring } from './ring.ts';

export function monic(ring: Ring, f: Polynomial): Polynomial {
  return isZero(f) ? f : ring.scale(f, ring.field.inv(f.coefficients[0]));
}

/** The multiple by a scalar that is written most simply: monic, or over QQ with coprime integer coefficients. */
export function normalised(ring: Ring, given: Polynomial): Polynomial {
  const f = monic(ring, given);
  if (ring.field !== rationals || isZero(f)) return f;
  const { integers, scale } = clearDenominators(f.coefficients);
  return ring.scale(f, fraction(scale, integers.reduce(integerGcd)));
}

/** The quotient f/g in a polynomial ring, if g, which must not be zero, divides f. */
export function exactQuotient(ring: Ring, f: Polynomial, g: Polynomial): Polynomial | undefined {
  const { field, monomials: table } = ring;
  const inverse = field.inv(g.coefficients[0]);
  const quotient = ring.newSum();
  for (let rest = f; !isZero(rest);) {
    if (!table.divides(g.monomials[0], rest.monomials[0])) return undefined;
    const monomial = table.divide(rest.monomials[0], g.monomials[0]);
    const coefficient = field.mul(rest.coefficients[0], inverse);
    quotient.add(monomial, coefficient);
    rest = ring.sub(rest, ring.mul(ring.term(monomial, coefficient), g));
  }
  return quotient.finish();
}

/** The monic greatest common divisor d in a polynomial ring. The syzygies of f and g are the multiples of (g/d, -f/d). */
export function polynomialGcd(ring: Ring, f: Polynomial, g: Polynomial): Polynomial {
  if (isZero(f) || isZero(g)) return monic(ring, isZero(f) ? g : f);
  if (isConstant(f) || isConstant(g)) return ring.one;
  const relations = syzygies(PolyMatrix.fromRows(ring, [[f, g]]));
  const [cofactor] = idealBasis(
    ring,
    relations.columns.map((_, j) => relations.get(0, j)),
  );
  const divisor = exactQuotient(ring, g, cofactor);
  invariant(divisor, 'a cofactor that does not divide');
  return monic(ring, divisor);
}
