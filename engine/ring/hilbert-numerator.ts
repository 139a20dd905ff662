import { sumOf } from '../support/lists.ts';

type Exponents = readonly number[];

export interface LaurentTerm {
  readonly degree: readonly number[];
  readonly coefficient: bigint;
}

/** A Laurent polynomial over the integers, by its non-zero terms. No degree is repeated. */
export type Laurent = readonly LaurentTerm[];

export function laurentSum(terms: Iterable<LaurentTerm>): Laurent {
  const collected = new Map<string, LaurentTerm>();
  for (const { degree, coefficient } of terms) {
    const key = degree.join();
    collected.set(key, { degree, coefficient: coefficient + (collected.get(key)?.coefficient ?? 0n) });
  }
  return [...collected.values()].filter((term) => term.coefficient !== 0n);
}

/** The product with `sign` T^`shift`. */
export function laurentShift(f: Laurent, shift: readonly number[], sign = 1n): Laurent {
  return f.map((term) => ({ degree: term.degree.map((d, i) => d + shift[i]), coefficient: sign * term.coefficient }));
}

/** The product with 1 - T^`degree`. */
export function timesOneMinus(f: Laurent, degree: readonly number[]): Laurent {
  return laurentSum([...f, ...laurentShift(f, degree, -1n)]);
}

/**
 * The numerator of the Hilbert series of S/I for a monomial ideal I, over the product of 1 - T^d for the degrees d of
 * the variables. For any monomial p, the sequence 0 -> S/(I:p) -> S/I -> S/(I+p) -> 0 is exact.
 */
export function monomialHilbertNumerator(
  generators: readonly Exponents[],
  degrees: readonly (readonly number[])[],
  zero: readonly number[],
): Laurent {
  const degreeOf = (m: Exponents): number[] => zero.map((_, k) => m.reduce((d, e, i) => d + e * degrees[i][k], 0));
  const numerator = (ideal: Exponents[]): Laurent => {
    const pivot = choosePivot(ideal);
    if (!pivot) return ideal.map(degreeOf).reduce(timesOneMinus, [{ degree: zero, coefficient: 1n }]);
    const sum = [pivot, ...ideal.filter((m) => !divides(pivot, m))];
    const colon = minimalMonomials(ideal.map((m) => m.map((e, i) => Math.max(0, e - pivot[i]))));
    return laurentSum([...numerator(sum), ...laurentShift(numerator(colon), degreeOf(pivot))]);
  };
  return numerator(minimalMonomials(generators));
}

function divides(a: Exponents, b: Exponents): boolean {
  return a.every((e, i) => e <= b[i]);
}

function minimalMonomials(monomials: readonly Exponents[]): Exponents[] {
  const sized = monomials.map((m) => ({ m, size: sumOf(m, (e) => e) })).sort((a, b) => a.size - b.size);
  const minimal: Exponents[] = [];
  for (const { m } of sized) if (!minimal.some((other) => divides(other, m))) minimal.push(m);
  return minimal;
}

/** A power of the commonest variable that lies outside the ideal, unless the generators are coprime. */
function choosePivot(ideal: readonly Exponents[]): Exponents | undefined {
  if (ideal.length < 2) return undefined;
  const counts = ideal[0].map((_, i) => sumOf(ideal, (m) => Math.sign(m[i])));
  const most = Math.max(...counts);
  if (most < 2) return undefined;
  const variable = counts.indexOf(most);
  const powers = ideal.map((m) => m[variable]).filter((e) => e > 0);
  // A pure power among minimal generators has the one largest exponent, and the lower median is not that.
  const median = powers.sort((a, b) => a - b)[(powers.length - 1) >> 1];
  return counts.map((_, i) => (i === variable ? median : 0));
}
