import { inverseMod, mod } from '../integers.ts';
import { rationals } from '../rationals.ts';
import { UnivariateRing, type Univariate } from '../univariate-ring.ts';

/** Integer coefficients, lowest degree first. They are also elements of QQ. */
export type IntegerPolynomial = readonly bigint[];

const integral = new UnivariateRing(rationals);

/**
 * Lifts the coprime monic factors of f modulo p to the monic factors modulo `modulus`, which is p^(2^k).
 * The prime must not divide the leading coefficient.
 */
export function henselLift(
  ring: UnivariateRing,
  f: IntegerPolynomial,
  factors: readonly Univariate[],
  modulus: bigint,
): IntegerPolynomial[] {
  const monic = reduce(integral.scale(f, inverseMod(f[f.length - 1], modulus)), modulus);
  if (factors.length === 1) return [monic];
  const halves = [factors.slice(0, factors.length >> 1), factors.slice(factors.length >> 1)];
  const lifted = liftPair(ring, monic, ring.product(halves[0]), ring.product(halves[1]), modulus);
  return halves.flatMap((half, i) => henselLift(ring, lifted[i], half, modulus));
}

/** Newton's iteration on f = g h and on s g = 1 modulo h, which squares the precision at each step. */
function liftPair(
  ring: UnivariateRing,
  f: IntegerPolynomial,
  first: Univariate,
  second: Univariate,
  modulus: bigint,
): IntegerPolynomial[] {
  const toIntegers = (g: Univariate): IntegerPolynomial => g.map((c) => BigInt(c as number));
  let [g, h, s] = [first, second, ring.inverseMod(first, second)].map(toIntegers);
  for (let m = BigInt(ring.field.characteristic) ** 2n; m <= modulus; m *= m) {
    const timesInverse = (a: Univariate): Univariate => divideMod(integral.mul(s, a), h, m).remainder;
    h = reduce(integral.add(h, timesInverse(divideMod(f, h, m).remainder)), m);
    g = divideMod(f, h, m).quotient;
    if (m < modulus) s = reduce(timesInverse(integral.sub([2n], timesInverse(g))), m);
  }
  return [g, h];
}

export function productMod(factors: readonly IntegerPolynomial[], modulus: bigint): IntegerPolynomial {
  return factors.reduce((total, f) => reduce(integral.mul(total, f), modulus), [1n]);
}

function reduce(f: Univariate, modulus: bigint): IntegerPolynomial {
  return integral.trim(f.map((c) => mod(c as bigint, modulus))) as IntegerPolynomial;
}

function divideMod(
  f: Univariate,
  monic: IntegerPolynomial,
  modulus: bigint,
): { quotient: IntegerPolynomial; remainder: IntegerPolynomial } {
  const n = monic.length - 1;
  const rest = [...f] as bigint[];
  for (let i = rest.length - 1; i >= n; i--) {
    rest[i] = mod(rest[i], modulus);
    for (let j = 0; j < n; j++) rest[i - n + j] -= rest[i] * monic[j];
  }
  return { quotient: rest.slice(n), remainder: reduce(rest.slice(0, n), modulus) };
}
