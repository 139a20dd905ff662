import { collectBettiNumbers, type BettiNumber } from '../../module/invariants/betti.ts';
import { binomialPolynomial, sameLaurent } from '../../module/invariants/hilbert-function.ts';
import type { Degree } from '../../ring/grading.ts';
import { laurentShift, laurentSum, timesOneMinus, type Laurent } from '../../ring/hilbert-numerator.ts';
import type { Ring } from '../../ring/ring.ts';
import { range } from '../../support/lists.ts';
import { integerValue, type NumberValue, type PolynomialValue, type Value } from './values.ts';

export interface BettiValue {
  readonly kind: 'Betti table';
  readonly numbers: readonly BettiNumber[];
}

/** `rows[i][k]` is the dimension of H^i of the twist by `from + k - i`. */
export interface CohomologyTableValue {
  readonly kind: 'cohomology table';
  readonly from: number;
  readonly rows: readonly (readonly bigint[])[];
}

/** A series in T, or T_0, T_1 and so on. One with no denominator is a Laurent polynomial. */
export interface SeriesValue {
  readonly kind: 'Hilbert series';
  /** The ring whose degrees are the exponents. */
  readonly over: Ring;
  readonly numerator: Laurent;
  readonly denominator?: readonly Degree[];
}

/** A combination of the Hilbert polynomials of P^0, P^1 and so on, with no trailing zero. */
export interface HilbertPolynomialValue {
  readonly kind: 'Hilbert polynomial';
  readonly coefficients: readonly bigint[];
}

export interface FactorisationValue {
  readonly kind: 'factorisation';
  /** Set for one item of a factorisation, whose own items are its base and its exponent. */
  readonly isPower?: boolean;
  readonly factors: readonly { readonly base: NumberValue | PolynomialValue; readonly exponent: number }[];
}

/** The answers to questions that are more than a number or a list. */
export type InvariantValue =
  BettiValue | CohomologyTableValue | SeriesValue | HilbertPolynomialValue | FactorisationValue;

export function powersOf({ kind, factors, isPower }: FactorisationValue): Value[] {
  if (isPower) return [factors[0].base, integerValue(factors[0].exponent)];
  return factors.map((factor) => ({ kind, factors: [factor], isPower: true }));
}

export function hilbertPolynomialAt({ coefficients }: HilbertPolynomialValue, degree: bigint): bigint {
  return coefficients.reduce((total, c, n) => total + c * binomialPolynomial(degree + BigInt(n), n), 0n);
}

function asSeries(value: Value, over: Ring): SeriesValue | undefined {
  if (value.kind === 'Hilbert series') return value.over.heft.length === over.heft.length ? value : undefined;
  if (value.kind !== 'number' || typeof value.value !== 'bigint') return undefined;
  return {
    kind: 'Hilbert series',
    over,
    numerator: laurentSum([{ degree: over.zeroDegree, coefficient: value.value }]),
  };
}

/** The numerators over the product of the two denominators. */
function crossMultiplied(a: SeriesValue, b: SeriesValue): [Laurent, Laurent] {
  const over = (first: SeriesValue, second: SeriesValue): Laurent =>
    (second.denominator ?? []).reduce(timesOneMinus, first.numerator);
  return [over(a, b), over(b, a)];
}

/** Each dimension that is not zero, with its i and its twist. */
export function cohomologyEntries({ from, rows }: CohomologyTableValue): [number, number, bigint][] {
  return rows.flatMap((row, i) => row.flatMap((h, k): [number, number, bigint][] => (h ? [[i, from + k - i, h]] : [])));
}

export function invariantEquals(a: Value, b: Value): boolean | undefined {
  if (a.kind === 'cohomology table' && b.kind === a.kind)
    return String(cohomologyEntries(a)) === String(cohomologyEntries(b));
  if (a.kind === 'Betti table' && b.kind === a.kind) {
    const text = ({ numbers }: BettiValue): string => numbers.map((n) => `${n.step} ${n.degree} ${n.count}`).join(';');
    return text(a) === text(b);
  }
  if (a.kind === 'Hilbert polynomial') {
    if (b.kind === 'number' && b.value === 0n) return a.coefficients.length === 0;
    return b.kind === a.kind ? a.coefficients.join() === b.coefficients.join() : undefined;
  }
  if (a.kind !== 'Hilbert series') return undefined;
  const other = asSeries(b, a.over);
  return other && sameLaurent(...crossMultiplied(a, other));
}

/** The sum of two invariants of one kind, which is that of the direct sum, or with `sign` -1 their difference. */
export function addInvariants(a: Value, b: Value, sign: bigint): Value | undefined {
  if (a.kind === 'Betti table' && b.kind === a.kind) {
    const all = [...a.numbers, ...b.numbers.map((n) => ({ ...n, count: Number(sign) * n.count }))];
    return { kind: a.kind, numbers: collectBettiNumbers(all) };
  }
  if (a.kind === 'Hilbert polynomial' && b.kind === a.kind) {
    const length = Math.max(a.coefficients.length, b.coefficients.length);
    const sums = range(0, length).map((n) => (a.coefficients[n] ?? 0n) + sign * (b.coefficients[n] ?? 0n));
    return { kind: a.kind, coefficients: sums.slice(0, sums.findLastIndex((c) => c !== 0n) + 1) };
  }
  const [f, g] = bothSeries(a, b) ?? [];
  if (!f || !g) return undefined;
  const alike = String(f.denominator) === String(g.denominator);
  const [first, second] = alike ? [f.numerator, g.numerator] : crossMultiplied(f, g);
  const numerator = laurentSum([...first, ...laurentShift(second, f.over.zeroDegree, sign)]);
  return { ...f, numerator, denominator: alike ? f.denominator : bothDenominators(f, g) };
}

export function multiplyInvariants(a: Value, b: Value): Value | undefined {
  if (a.kind === 'number' && typeof a.value === 'bigint' && b.kind === 'Hilbert polynomial') {
    return addInvariants({ ...b, coefficients: [] }, b, a.value);
  }
  const [f, g] = bothSeries(a, b) ?? [];
  if (!f || !g) return undefined;
  const numerator = laurentSum(f.numerator.flatMap((term) => laurentShift(g.numerator, term.degree, term.coefficient)));
  return { ...f, numerator, denominator: bothDenominators(f, g) };
}

function bothSeries(a: Value, b: Value): (SeriesValue | undefined)[] | undefined {
  const series = [a, b].find((value) => value.kind === 'Hilbert series');
  return series && [a, b].map((value) => asSeries(value, series.over));
}

function bothDenominators(f: SeriesValue, g: SeriesValue): Degree[] | undefined {
  return f.denominator || g.denominator ? [...(f.denominator ?? []), ...(g.denominator ?? [])] : undefined;
}
