import { getOrCreate, range } from '../support/lists.ts';
import { isIrreducible } from './factor/factor.ts';
import { primeDivisors } from './integer-factors.ts';
import { lcm } from './integers.ts';
import { primeField } from './prime.ts';
import { univariates, type Univariate } from './univariate.ts';

/** The most candidates that the search for one compatible polynomial is expected to try. */
const longestSearch = 5000n;

/** Whether the Conway polynomial can be found from its definition at once. That holds for all orders below 2^26. */
export function isConwayInReach(p: number, n: number): boolean {
  const prime = BigInt(p);
  if (prime ** BigInt(n) > 2n ** 64n) return false;
  const conditions = maximalDivisors(n).reduce((total, d) => lcm(total, prime ** BigInt(d) - 1n), 1n);
  return conditions <= longestSearch * BigInt(n) * (prime - 1n);
}

const known = new Map<string, Univariate>();

/**
 * The first primitive polynomial of degree n, in Conway's order, whose root has as its norm to each subfield a root
 * of the Conway polynomial of that subfield.
 */
export function conwayPolynomial(p: number, n: number): Univariate {
  return getOrCreate(known, `${p} ${n}`, () => {
    const ring = univariates(primeField(p));
    const units = BigInt(p) ** BigInt(n) - 1n;
    const { primes } = primeDivisors(units);
    const isPrimitive = (f: Univariate): boolean =>
      primes.every((prime) => !ring.equals(ring.power(ring.x, units / prime, f), ring.one));
    const isCompatible = (f: Univariate, d: number): boolean => {
      const norm = ring.power(ring.x, units / (BigInt(p) ** BigInt(d) - 1n), f);
      return ring.compose(conwayPolynomial(p, d), norm, f).length === 0;
    };
    const subfields = maximalDivisors(n);
    for (let index = 0; ; index++) {
      const f = candidate(p, n, index);
      if (isIrreducible(ring.field, f) && subfields.every((d) => isCompatible(f, d)) && isPrimitive(f)) return f;
    }
  });
}

/** Conway's order counts with the coefficients under alternating signs. The norm to F_p fixes the constant term. */
function candidate(p: number, n: number, index: number): Univariate {
  const field = primeField(p);
  const norm = n === 1 ? index + 1 : field.neg(conwayPolynomial(p, 1)[0]);
  const digits = [norm, ...range(0, n - 1).map((place) => (Math.floor(index / p ** place) % p) | 0), 1];
  return digits.map((digit, i) => ((n - i) % 2 === 0 ? digit : field.neg(digit)));
}

function maximalDivisors(n: number): number[] {
  return primeDivisors(BigInt(n)).primes.map((prime) => n / Number(prime));
}
