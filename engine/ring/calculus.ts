import type { Monomial } from './monomials.ts';
import { PolyMatrix } from './poly-matrix.ts';
import { isZero, type Polynomial } from './polynomial.ts';
import type { Ring } from './ring.ts';
import { reversesOddly } from './skew.ts';

/** Divides each term of f by each term of the operator, times a factor that depends on the two monomials. */
function divideTerms(
  ring: Ring,
  operator: Polynomial,
  f: Polynomial,
  factor: (divisor: Monomial, monomial: Monomial) => bigint,
): Polynomial {
  const { field, monomials: table } = ring;
  const sum = ring.newSum();
  operator.monomials.forEach((divisor, s) =>
    f.monomials.forEach((monomial, t) => {
      if (!table.divides(divisor, monomial)) return;
      const coefficient = field.mul(operator.coefficients[s], f.coefficients[t]);
      const multiple = field.fromInteger(factor(divisor, monomial));
      ring.addTerm(sum, table.divide(monomial, divisor), field.mul(multiple, coefficient));
    }),
  );
  return sum.finish();
}

/** The value at f of the differential operator in which each variable stands for its partial derivative. */
export function differentiate(ring: Ring, operator: Polynomial, f: Polynomial): Polynomial {
  const table = ring.monomials;
  return divideTerms(ring, operator, f, (divisor, monomial) => {
    // As in Macaulay2, skew variables come off on the right, the first of the operator first.
    const isOdd = ring.isSkew && table.swapsOddly(table.divide(monomial, divisor), divisor);
    let falling = isOdd === reversesOddly(table.skewLength(divisor)) ? 1n : -1n;
    table.exponents(divisor).forEach((order, v) => {
      for (let k = 0; k < order; k++) falling *= BigInt(table.exponent(monomial, v) - k);
    });
    return falling;
  });
}

/** The same on divided powers: exponents drop, and no factor or sign comes down. */
export function contract(ring: Ring, operator: Polynomial, f: Polynomial): Polynomial {
  return divideTerms(ring, operator, f, () => 1n);
}

/** The polynomial may lie in the ambient ring. Its derivative is in normal form. */
export function derivative(ring: Ring, f: Polynomial, variable: number): Polynomial {
  return differentiate(ring, ring.ambient.variable(variable), f);
}

/** A row for each variable and a column for each polynomial. */
export function jacobian(ring: Ring, polynomials: readonly Polynomial[]): PolyMatrix {
  return PolyMatrix.build(ring, ring.names.length, polynomials.length, (v, j) => derivative(ring, polynomials[j], v));
}

/** Each term times the power of a variable of weight 1 that gives it this weight, by default the largest one. */
export function homogenisePolynomial(ring: Ring, f: Polynomial, variable: number, weight?: number): Polynomial {
  if (isZero(f)) return f;
  const table = ring.monomials;
  const top = weight ?? table.weight(f.monomials[0]);
  const sum = ring.newSum();
  f.monomials.forEach((monomial, t) => {
    const padding = table.power(table.variable(variable), top - table.weight(monomial));
    ring.addTerm(sum, table.multiply(monomial, padding), f.coefficients[t]);
  });
  return sum.finish();
}
