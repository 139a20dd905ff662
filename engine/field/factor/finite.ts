import { present } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { bitLength } from '../integers.ts';
import { degreeOf, type Univariate, type UnivariateRing } from '../univariate.ts';

/** The product of all the irreducible factors of one degree. */
export interface EqualDegreePart {
  readonly product: Univariate;
  readonly degree: number;
}

/** The most degrees that share one gcd. */
const longestBatch = 16;

/** The factors of a monic squarefree polynomial over a finite field, by Cantor and Zassenhaus. */
export function factorOverFiniteField(ring: UnivariateRing, f: Univariate): Univariate[] {
  return [...equalDegreeParts(ring, f)].flatMap((part) => splitEqualDegree(ring, part));
}

/**
 * The parts of a monic squarefree f in increasing degree, each computed when it is asked for. The first is also right
 * for an f that is not squarefree.
 *
 * x^(q^d) - x is the product of the irreducible polynomials whose degree divides d.
 */
export function* equalDegreeParts(ring: UnivariateRing, f: Univariate): Generator<EqualDegreePart, undefined> {
  const frobenius = frobeniusMap(ring, f);
  let rest = f;
  let conjugate = ring.x;
  for (let done = 0; 2 * (done + 1) <= degreeOf(rest);) {
    const count = Math.min(1 + (done >> 2), longestBatch, (degreeOf(rest) >> 1) - done);
    const batch = range(0, count).map(() => ring.sub((conjugate = frobenius(conjugate)), ring.x));
    let found = ring.gcd(
      rest,
      batch.reduce((total, g) => ring.mulMod(total, g, rest)),
    );
    for (let i = 0; i < count && found.length > 1; i++) {
      const product = ring.gcd(found, batch[i]);
      if (product.length === 1) continue;
      yield { product, degree: done + i + 1 };
      [found, rest] = [ring.quotient(found, product), ring.quotient(rest, product)];
    }
    done += count;
  }
  if (rest.length > 1) yield { product: rest, degree: degreeOf(rest) };
}

/** The trace of a random residue takes independent values in F_q on the factors, and a character tells them apart. */
export function splitEqualDegree(ring: UnivariateRing, { product, degree }: EqualDegreePart): Univariate[] {
  const random = new Random(0);
  const frobenius = frobeniusMap(ring, product);
  let parts = [product];
  while (parts.length * degree < degreeOf(product)) {
    const residue = ring.trim(product.slice(1).map(() => ring.field.random(random)));
    const trace = orbitSum(ring, residue, degree, frobenius);
    parts = parts.flatMap((part) => {
      if (degreeOf(part) === degree) return [part];
      const divisor = ring.gcd(part, vanishingOnHalf(ring, ring.rem(trace, part), part));
      return [divisor, ring.quotient(part, divisor)].filter((g) => g.length > 1);
    });
  }
  return parts;
}

/** A function of g that vanishes on about half of F_q: the trace to F_2, or the quadratic character less 1. */
function vanishingOnHalf(ring: UnivariateRing, g: Univariate, modulus: Univariate): Univariate {
  const { characteristic, degree, order } = ring.field;
  if (characteristic === 2) return orbitSum(ring, g, degree, (h) => ring.mulMod(h, h, modulus));
  return ring.sub(ring.power(g, present(order, 'a finite field') / 2n, modulus), ring.one);
}

type ResidueMap = (g: Univariate) => Univariate;

function orbitSum(ring: UnivariateRing, g: Univariate, length: number, step: ResidueMap): Univariate {
  return range(1, length).reduce((sum) => ring.add(step(sum), g), g);
}

/** g -> g^q modulo f. The map is linear, and its matrix is built once powering has cost as much as that would. */
function frobeniusMap(ring: UnivariateRing, f: Univariate): ResidueMap {
  const q = present(ring.field.order, 'a finite field');
  let productsLeft = q < degreeOf(f) ? Number(q) : degreeOf(f) / 2;
  let images: Univariate[] | undefined;
  return (g) => {
    if (productsLeft > 0) {
      productsLeft -= bitLength(q);
      return ring.power(g, q, f);
    }
    images ??= powersMod(ring, ring.power(ring.x, q, f), f);
    return ring.combination(g, images);
  };
}

function powersMod(ring: UnivariateRing, g: Univariate, f: Univariate): Univariate[] {
  const powers = [ring.one];
  while (powers.length < degreeOf(f)) powers.push(ring.mulMod(g, powers[powers.length - 1], f));
  return powers;
}
