import { addDegrees, compareDegrees, degreeKey, type Degree } from '../../ring/grading.ts';
import { laurentSum, timesOneMinus, type Laurent, type LaurentTerm } from '../../ring/hilbert-numerator.ts';
import { isStandardGraded, type Ring } from '../../ring/ring.ts';
import { getOrCreate, range } from '../../support/lists.ts';

/** The binomial coefficient as a polynomial in its top, which may be negative. */
export function binomialPolynomial(top: bigint, k: number): bigint {
  let value = 1n;
  for (let i = 1n; i <= k; i++) value = (value * (top - i + 1n)) / i;
  return value;
}

/** The coefficient of T^d in the numerator divided by (1 - T)^n. */
export function standardHilbertFunction(numerator: Laurent, n: number, d: number): bigint {
  return numerator.reduce((total, { degree: [own], coefficient }) => {
    return own > d ? total : total + coefficient * binomialPolynomial(BigInt(d - own + n - 1), n - 1);
  }, 0n);
}

/** The terms up to a weight of the numerator divided by 1 - T^d for each d. A term is passed on once it is complete. */
export function expandSeries(ring: Ring, numerator: Laurent, divisors: readonly Degree[], weight: number): Laurent {
  const divide = (terms: Laurent, step: Degree): Laurent => {
    const levels = new Map<number, Map<string, LaurentTerm>>();
    const add = ({ degree, coefficient }: LaurentTerm): void => {
      const level = getOrCreate(levels, ring.weightOf(degree), () => new Map());
      const key = degreeKey(degree);
      level.set(key, { degree, coefficient: coefficient + (level.get(key)?.coefficient ?? 0n) });
    };
    terms.forEach(add);
    const quotient: LaurentTerm[] = [];
    for (let w = [...levels.keys()].reduce((a, b) => Math.min(a, b), Infinity); w <= weight; w++) {
      for (const term of levels.get(w)?.values() ?? []) {
        if (term.coefficient === 0n) continue;
        quotient.push(term);
        add({ ...term, degree: addDegrees(term.degree, step) });
      }
    }
    return quotient;
  };
  return divisors.reduce(divide, numerator).filter(({ degree }) => ring.weightOf(degree) <= weight);
}

/** The dimension in one degree of a module whose Hilbert series has this numerator. */
export function hilbertFunction(ring: Ring, numerator: Laurent, degree: Degree): bigint {
  const n = ring.names.length;
  if (n > 0 && isStandardGraded(ring)) return standardHilbertFunction(numerator, n, degree[0]);
  const terms = expandSeries(ring, numerator, ring.degrees, ring.weightOf(degree));
  return terms.find((term) => compareDegrees(term.degree, degree) === 0)?.coefficient ?? 0n;
}

export interface HilbertSeries {
  readonly numerator: Laurent;
  /** The degrees d of the factors 1 - T^d. */
  readonly denominator: readonly Degree[];
}

/** Cancels each factor of the denominator that divides the numerator, the heaviest first. */
export function reducedSeries(ring: Ring, series: HilbertSeries): HilbertSeries {
  let { numerator } = series;
  const heaviestFirst = series.denominator.toSorted((a, b) => ring.weightOf(b) - ring.weightOf(a));
  const denominator = heaviestFirst.filter((step) => {
    const top = numerator.reduce((most, { degree }) => Math.max(most, ring.weightOf(degree)), -Infinity);
    const quotient = expandSeries(ring, numerator, [step], top - ring.weightOf(step));
    if (!sameLaurent(timesOneMinus(quotient, step), numerator)) return true;
    numerator = quotient;
    return false;
  });
  return { numerator, denominator };
}

export function sameLaurent(f: Laurent, g: Laurent): boolean {
  return laurentSum([...f, ...g.map((term) => ({ ...term, coefficient: -term.coefficient }))]).length === 0;
}

/**
 * The Hilbert polynomial under the standard grading in n variables, as the coefficients of those of P^0, P^1 and so on.
 * They are the coefficients of the pole of the series, expanded in powers of 1 - T.
 */
export function hilbertPolynomial(numerator: Laurent, n: number): bigint[] {
  const coefficients = range(0, n).map((i) => {
    const k = n - 1 - i;
    const sum = numerator.reduce(
      (total, term) => total + term.coefficient * binomialPolynomial(BigInt(term.degree[0]), k),
      0n,
    );
    return k % 2 === 0 ? sum : -sum;
  });
  return coefficients.slice(0, coefficients.findLastIndex((c) => c !== 0n) + 1);
}
