import type { Scalar } from '../../field/field.ts';
import { univariates, type Univariate } from '../../field/univariate.ts';
import { present } from '../../support/errors.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { subsets } from '../../support/subsets.ts';
import { exactQuotient } from '../division.ts';
import type { Monomial } from '../monomials.ts';
import type { Polynomial } from '../polynomial.ts';
import type { Ring } from '../ring.ts';

/** A polynomial as the sum of its parts of each degree in all variables but the first, which is called x. */
type Layers = Polynomial[];

/** The polynomial in x that multiplies each monomial in the other variables. */
function coefficientsInX(ring: Ring, f: Polynomial): Map<Monomial, Scalar[]> {
  const table = ring.monomials;
  const found = new Map<Monomial, Scalar[]>();
  f.monomials.forEach((monomial, t) => {
    const [power, ...others] = table.exponents(monomial);
    const list = getOrCreate(found, table.fromExponents([0, ...others]), () => []);
    while (list.length <= power) list.push(ring.field.zero);
    list[power] = f.coefficients[t];
  });
  return found;
}

function inX(ring: Ring, u: Univariate): Polynomial {
  return ring.sum(u.map((a, power) => ring.term(ring.monomials.power(ring.monomials.variable(0), power), a)));
}

function layersOf(ring: Ring, f: Polynomial, count: number): Layers {
  const table = ring.monomials;
  const sums = range(0, count).map(() => ring.newSum());
  f.monomials.forEach((m, t) => sums[table.order(m) - table.exponent(m, 0)].add(m, f.coefficients[t]));
  return sums.map((sum) => sum.finish());
}

function layerOfProduct(ring: Ring, a: Layers, b: Layers, k: number): Polynomial {
  const sum = ring.newSum();
  for (let i = 0; i <= k; i++) if (a[i] && b[k - i]) ring.addProduct(sum, a[i], b[k - i]);
  return sum.finish();
}

/** Power series g and h with product f that start with two coprime monic polynomials in x. */
function liftPair(ring: Ring, f: Layers, first: Univariate, second: Univariate): [Layers, Layers] {
  const U = univariates(ring.field);
  const inverse = present(U.inverseMod(second, first), 'the inverse of a coprime factor');
  const [g, h] = [[inX(ring, first)], [inX(ring, second)]];
  for (let k = 1; k < f.length; k++) {
    const [gk, hk] = [ring.newSum(), ring.newSum()];
    for (const [monomial, error] of coefficientsInX(ring, ring.sub(f[k], layerOfProduct(ring, g, h, k)))) {
      const a = U.mulMod(U.rem(error, first), inverse, first);
      gk.addPolynomial(ring.shift(inX(ring, a), monomial));
      hk.addPolynomial(ring.shift(inX(ring, U.quotient(U.sub(error, U.mul(a, second)), first)), monomial));
    }
    g.push(gk.finish());
    h.push(hk.finish());
  }
  return [g, h];
}

/**
 * The irreducible factors of f, which is monic in x of its total degree, given the distinct irreducible factors of its
 * value where the other variables vanish.
 *
 * Those lift uniquely to power series, and each factor of f is a product of some of the series. Its total degree is its
 * degree in x, so the series are needed only that far.
 */
export function liftFactors(ring: Ring, f: Polynomial, factors: readonly Univariate[]): Polynomial[] {
  const U = univariates(ring.field);
  let whole = layersOf(ring, f, ring.monomials.order(f.monomials[0]) + 1);
  let series = factors.map((factor, k) => {
    if (k === factors.length - 1) return { degree: factor.length - 1, layers: whole };
    const [layers, others] = liftPair(ring, whole, factor, U.product(factors.slice(k + 1)));
    whole = others;
    return { degree: factor.length - 1, layers };
  });
  const found: Polynomial[] = [];
  let rest = f;
  const takeOff = (chosen: number[]): boolean => {
    const degree = chosen.reduce((total, k) => total + series[k].degree, 0);
    const layers = chosen
      .map((k) => series[k].layers)
      .reduce((a, b) => range(0, degree + 1).map((k) => layerOfProduct(ring, a, b, k)));
    const candidate = ring.sum(layers.slice(0, degree + 1));
    const quotient = ring.monomials.order(candidate.monomials[0]) === degree && exactQuotient(ring, rest, candidate);
    if (!quotient) return false;
    found.push(candidate);
    rest = quotient;
    series = series.filter((_, k) => !chosen.includes(k));
    return true;
  };
  for (let size = 1; 2 * size <= series.length;) if (!subsets(series.length, size).some(takeOff)) size++;
  return [...found, rest];
}
