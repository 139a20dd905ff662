import { range, sumOf } from '../../support/lists.ts';
import { abs, floorSqrt, primesFrom, symmetricMod } from '../integers.ts';
import { primeField } from '../prime.ts';
import { rationals } from '../rationals.ts';
import { primitivePart } from '../univariate-rational.ts';
import { degreeOf, univariates, type Univariate, type UnivariateRing } from '../univariate.ts';
import { equalDegreeParts, splitEqualDegree, type EqualDegreePart } from './finite.ts';
import { henselLift, productMod, type IntegerPolynomial } from './hensel.ts';

/** The factors modulo one prime, and as the bits of `degrees` the degrees that a true factor can have. */
interface Reduction {
  readonly ring: UnivariateRing;
  readonly factors: Univariate[];
  readonly degrees: bigint;
}

const primesCompared = 5;

/** The monic factors of a monic squarefree polynomial over QQ, by the method of Zassenhaus. */
export function factorOverRationals(monic: Univariate): Univariate[] {
  if (monic[0] === 0n) return [[0n, 1n], ...(monic.length > 2 ? factorOverRationals(monic.slice(1)) : [])];
  const f = primitivePart(monic);
  const reduction = bestReduction(f);
  if (!reduction) return [monic];
  let modulus = BigInt(reduction.ring.field.characteristic);
  for (const bound = coefficientBound(f); modulus <= 2n * bound;) modulus *= modulus;
  const lifted = henselLift(reduction.ring, f, reduction.factors, modulus);
  return recombine(f, lifted, modulus, reduction.degrees).map((g) => univariates(rationals).monic(g));
}

/** The reduction with the fewest factors among a few, or nothing if their degrees show that f is irreducible. */
function bestReduction(f: IntegerPolynomial): Reduction | undefined {
  const candidates: { ring: UnivariateRing; parts: EqualDegreePart[]; count: number }[] = [];
  let degrees = -1n;
  for (const primes = primesFrom(101); candidates.length < primesCompared;) {
    const ring = univariates(primeField(primes.next().value));
    const image = ring.monic(ring.fromIntegers(f));
    if (image.length < f.length || ring.gcd(image, ring.derivative(image)).length > 1) continue;
    const parts = [...equalDegreeParts(ring, image)];
    const pattern = parts.flatMap(({ product, degree }) => range(0, degreeOf(product) / degree).map(() => degree));
    degrees &= pattern.reduce((sums, degree) => sums | (sums << BigInt(degree)), 1n);
    if (degrees === 1n + (1n << BigInt(degreeOf(f)))) return undefined;
    candidates.push({ ring, parts, count: pattern.length });
  }
  const { ring, parts } = candidates.reduce((best, next) => (next.count < best.count ? next : best));
  return { ring, factors: parts.flatMap((part) => splitEqualDegree(ring, part)), degrees };
}

/** Mignotte's bound on the coefficients of a factor of f, scaled to have the leading coefficient of f. */
function coefficientBound(f: IntegerPolynomial): bigint {
  return (floorSqrt(f.reduce((sum, c) => sum + c * c, 0n)) + 1n) << BigInt(degreeOf(f));
}

/** Each true factor is the product of a set of lifted ones. Small sets come first, so what divides is irreducible. */
function recombine(f: IntegerPolynomial, lifted: IntegerPolynomial[], modulus: bigint, degrees: bigint): Univariate[] {
  const factors: Univariate[] = [];
  let [rest, unused] = [f, lifted];
  for (let size = 1; 2 * size <= unused.length; size++) {
    for (const chosen of subsets(unused, size)) {
      if (((degrees >> BigInt(sumOf(chosen, degreeOf))) & 1n) === 0n) continue;
      const factor = trueFactor(rest, chosen, modulus);
      if (!factor) continue;
      factors.push(factor);
      rest = univariates(rationals).quotient(rest, factor) as IntegerPolynomial;
      unused = unused.filter((g) => !chosen.includes(g));
      size--;
      break;
    }
  }
  return [...factors, rest];
}

/** The constant term alone rules out nearly every false candidate. */
function trueFactor(f: IntegerPolynomial, chosen: IntegerPolynomial[], modulus: bigint): IntegerPolynomial | undefined {
  const lead = f[degreeOf(f)];
  const constant = chosen.reduce((total, g) => symmetricMod(total * g[0], modulus), lead);
  if (constant === 0n || (lead * f[0]) % constant !== 0n) return undefined;
  const scaled = productMod([[lead], ...chosen], modulus).map((c) => symmetricMod(c, modulus));
  const bound = coefficientBound(f);
  if (scaled.some((c) => abs(c) > bound)) return undefined;
  const candidate = primitivePart(scaled);
  return univariates(rationals).rem(f, candidate).length === 0 ? candidate : undefined;
}

function* subsets<T>(items: readonly T[], size: number): Generator<T[]> {
  const indices = range(0, size);
  for (let moving = 0; moving >= 0;) {
    yield indices.map((index) => items[index]);
    moving = indices.findLastIndex((index, place) => index < items.length - size + place);
    for (let place = size - 1; moving >= 0 && place >= moving; place--) {
      indices[place] = indices[moving] + 1 + place - moving;
    }
  }
}
