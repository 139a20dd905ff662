import { abs, gcd } from '../../field/integers.ts';
import { fraction, rationals } from '../../field/rationals.ts';
import type { IterateClass, IterateLimits } from '../../result/study.ts';
import { range, sumOf } from '../../support/lists.ts';
import { graphOf, nextMultiplicities, ringFigures, type Graph } from './multiplicities.ts';

/** Integer coefficients, the constant one first. */
type IntegerPolynomial = readonly bigint[];
type Step = (vector: readonly bigint[]) => bigint[];

/** A vector of fractions over one denominator. */
interface Fractions {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** Longer periods are not looked for. The limits are then left out. */
const longestPeriod = 24;

function withoutContent(values: readonly bigint[]): bigint[] {
  const content = abs(values.reduce(gcd, 0n)) || 1n;
  return values.map((value) => value / content);
}

/** The first linear relation among v, A v, A^2 v, ... Each row carries, after its entries, the combination that it is. */
function minimalPolynomial(step: Step, start: readonly bigint[]): IntegerPolynomial {
  const n = start.length;
  const echelon: { pivot: number; row: bigint[] }[] = [];
  for (let vector = start, k = 0; ; vector = step(vector), k++) {
    let reduced = [...vector, ...range(0, n + 1).map((i) => BigInt(i === k))];
    for (const { pivot, row } of echelon) {
      const factor = reduced[pivot];
      reduced = withoutContent(reduced.map((entry, i) => entry * row[pivot] - factor * row[i]));
    }
    const pivot = reduced.findIndex((entry) => entry !== 0n);
    if (pivot >= n) return reduced.slice(n, n + k + 1);
    echelon.push({ pivot, row: reduced });
  }
}

/** Horner's scheme: f = (x - root) quotient + value. */
function divideAt(f: IntegerPolynomial, root: bigint): { quotient: IntegerPolynomial; value: bigint } {
  const sums = [...f];
  for (let i = f.length - 2; i >= 0; i--) sums[i] += root * sums[i + 1];
  return { quotient: sums.slice(1), value: sums[0] };
}

/** Whether every complex root has absolute value below the radius, by the test of Schur and Cohn. */
function rootsLieWithin(f: IntegerPolynomial, radius: bigint): boolean {
  let g = f.map((coefficient, i) => coefficient * radius ** BigInt(i));
  for (let n = g.length - 1; n > 0; n--) {
    const h = g;
    if (abs(h[0]) >= abs(h[n])) return false;
    g = withoutContent(range(1, n + 1).map((i) => h[n] * h[i] - h[0] * h[n - i]));
  }
  return true;
}

/**
 * The limit of A^k v / root^k, if it exists and is not zero.
 *
 * That is so exactly when the minimal polynomial of v is (x - root) g with all roots of g smaller than `root`. The
 * limit is then the component of v in the eigenspace, g(A) v / g(root).
 */
function dominantPart(step: Step, start: readonly bigint[], f: IntegerPolynomial, root: bigint): Fractions | undefined {
  const { quotient: g, value } = divideAt(f, root);
  if (value !== 0n || !rootsLieWithin(g, root)) return undefined;
  const numerators = g.reduceRight<bigint[]>(
    (sum, coefficient) => step(sum).map((entry, i) => entry + coefficient * start[i]),
    start.map(() => 0n),
  );
  return { numerators, denominator: divideAt(g, root).value };
}

/** The limit along the multiples of the period, and the exponent d for which it is finite and not zero. */
function limitAlong(
  graph: Graph,
  start: readonly bigint[],
  p: bigint,
  period: number,
): [Fractions, number] | undefined {
  const step: Step = (vector) => range(0, period).reduce((next) => nextMultiplicities(graph, next), [...vector]);
  const f = minimalPolynomial(step, start);
  // No eigenvalue exceeds the largest number of summands in one pushforward.
  const bound = Math.max(1, ...graph.map((terms = []) => sumOf(terms, ({ multiplicity }) => multiplicity)));
  for (let exponent = 0; p ** BigInt(exponent) <= bound; exponent++) {
    const limit = dominantPart(step, start, f, p ** BigInt(exponent * period));
    if (limit) return [limit, exponent];
  }
  return undefined;
}

function fractionText(top: bigint, bottom: bigint): string {
  return rationals.format(fraction(top, bottom));
}

/**
 * The limits of the multiplicities over p^(d e), for a closed graph, where they are proved to exist: for all e, or
 * else along each residue of e modulo a period.
 *
 * The number of generators of F^e_* R grows as p^(e dim R), so for a ring d is its dimension, and the limits of the free
 * summands and of the generators are its F-signature and its Hilbert-Kunz multiplicity.
 */
export function iterateLimits(
  classes: readonly IterateClass[],
  start: readonly bigint[],
  characteristic: number,
  ofRing: boolean,
): IterateLimits | undefined {
  const [graph, p] = [graphOf(classes), BigInt(characteristic)];
  for (const period of range(1, longestPeriod + 1)) {
    const found = limitAlong(graph, start, p, period);
    if (!found) continue;
    const [first, exponent] = found;
    const limits = [first];
    while (limits.length < period) {
      const { numerators, denominator } = limits[limits.length - 1];
      limits.push({
        numerators: nextMultiplicities(graph, numerators),
        denominator: denominator * p ** BigInt(exponent),
      });
    }
    const byResidue = limits.map(({ numerators, denominator }) => numerators.map((n) => fractionText(n, denominator)));
    if (!ofRing) return { exponent, byResidue };
    // Both limits exist (Tucker, Monsky), so any one residue gives them.
    const [free, generators] = ringFigures(classes, first.numerators).map((n) => fractionText(n, first.denominator));
    return { exponent, byResidue, fSignature: free, hilbertKunzMultiplicity: generators };
  }
  return undefined;
}
