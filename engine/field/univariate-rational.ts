import type { Scalar } from './field.ts';
import { gcd, primesFrom } from './integers.ts';
import { primeField } from './prime.ts';
import { clearDenominators, fraction } from './rationals.ts';
import { chineseRemainder, rationalReconstruction } from './reconstruct.ts';
import { PrimeUnivariateRing } from './univariate-prime.ts';
import { UnivariateRing, type Univariate } from './univariate-ring.ts';

/** The integer multiple of a non-zero polynomial over QQ with content 1 and a leading coefficient of the same sign. */
export function primitivePart(f: Univariate): bigint[] {
  const { integers } = clearDenominators(f);
  const content = integers.reduce(gcd, 0n);
  return integers.map((c) => c / content);
}

const isInteger = (a: Scalar): boolean => typeof a === 'bigint';

/** Up to this length, Euclid's algorithm has too few steps for its coefficients to grow. */
const shortLength = 4;

/** QQ[x], where products clear denominators first and the gcd is found modulo primes. */
export class RationalUnivariateRing extends UnivariateRing {
  override mul(f: Univariate, g: Univariate): Univariate {
    if (f.every(isInteger) && g.every(isInteger)) return super.mul(f, g);
    const [first, second] = [clearDenominators(f), clearDenominators(g)];
    return super.mul(first.integers, second.integers).map((c) => fraction(c as bigint, first.scale * second.scale));
  }

  /** Modulo a prime that keeps the degrees the gcd can only grow, so a common divisor of that degree is the gcd. */
  override gcd(f: Univariate, g: Univariate): Univariate {
    if (Math.min(f.length, g.length) <= shortLength) return super.gcd(f, g);
    let residues: bigint[] = [];
    let modulus = 1n;
    const images = modularGcds(primitivePart(f), primitivePart(g));
    for (let count = 1; ; count++) {
      const { p, image } = images.next().value;
      if (modulus === 1n || image.length < residues.length) [residues, modulus] = [image, p];
      else if (image.length === residues.length) {
        residues = residues.map((residue, i) => chineseRemainder(residue, modulus, image[i], p));
        modulus *= p;
      }
      const candidate = (count & (count - 1)) === 0 && reconstruct(residues, modulus);
      if (candidate && this.rem(f, candidate).length === 0 && this.rem(g, candidate).length === 0) return candidate;
    }
  }
}

function* modularGcds(f: bigint[], g: bigint[]): Generator<{ p: bigint; image: bigint[] }, never> {
  for (const primes = primesFrom(2 ** 21); ;) {
    const p = primes.next().value;
    const ring = new PrimeUnivariateRing(primeField(p));
    const [first, second] = [ring.fromIntegers(f), ring.fromIntegers(g)];
    if (first.length < f.length || second.length < g.length) continue;
    yield { p: BigInt(p), image: ring.gcd(first, second).map((c) => BigInt(c as number)) };
  }
}

function reconstruct(residues: readonly bigint[], modulus: bigint): Univariate | undefined {
  const coefficients: Scalar[] = [];
  for (const residue of residues) {
    const coefficient = rationalReconstruction(residue, modulus);
    if (coefficient === undefined) return undefined;
    coefficients.push(coefficient);
  }
  return coefficients;
}
