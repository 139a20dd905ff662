import { abs } from '../../field/integers.ts';
import { rationals } from '../../field/rationals.ts';
import type { BettiNumber } from '../../module/invariants/betti.ts';
import { compareDegrees, type Degree } from '../../ring/grading.ts';
import { formatPolynomial } from '../../ring/text.ts';
import { groupBy, range, sumOf } from '../../support/lists.ts';
import {
  cohomologyEntries,
  type BettiValue,
  type CohomologyTableValue,
  type FactorisationValue,
  type HilbertPolynomialValue,
  type InvariantValue,
  type SeriesValue,
} from '../evaluator/invariant-values.ts';
import type { Session } from '../evaluator/session.ts';

/** The heading, the totals and a row for each weight less the step, as Macaulay2 lays them out. */
export function bettiRows({ numbers }: BettiValue, session: Session): string[][] {
  if (numbers.length === 0) return [[''], ['total:']];
  const span = (values: readonly number[]): [number, number] => [
    values.reduce((a, b) => Math.min(a, b)),
    values.reduce((a, b) => Math.max(a, b)) + 1,
  ];
  const [columns, rows] = [
    span(numbers.map(({ step }) => step)),
    span(numbers.map(({ step, weight }) => weight - step)),
  ];
  session.check('list', (columns[1] - columns[0]) * (rows[1] - rows[0]), 'The size of this Betti table');
  const steps = range(...columns);
  const line = (label: string, among: readonly BettiNumber[]): string[] => [
    label,
    ...steps.map((step) => String(sumOf(among, (number) => (number.step === step ? number.count : 0)) || '.')),
  ];
  const byRow = groupBy(numbers, ({ step, weight }) => weight - step);
  return [
    ['', ...steps.map(String)],
    line('total:', numbers),
    ...range(...rows).map((row) => line(`${row}:`, byRow.get(row) ?? [])),
  ];
}

function signedSum(terms: readonly (readonly [bigint, string])[], spaced = ''): string {
  const texts = terms.map(([coefficient, monomial], k) => {
    const size = abs(coefficient);
    const sign = coefficient < 0n ? '-' : '+';
    const term = !monomial ? String(size) : size === 1n ? monomial : `${size}*${monomial}`;
    return (k > 0 ? spaced + sign + spaced : sign === '-' ? sign : '') + term;
  });
  return texts.join('') || '0';
}

function powerOfT(degree: Degree): string {
  const factors = degree.flatMap((power, k) => {
    const name = degree.length === 1 ? 'T' : `T_${k}`;
    return power === 0 ? [] : power === 1 ? name : `${name}^${power < 0 ? `(${power})` : power}`;
  });
  return factors.join('*');
}

/** The numerator by increasing weight, and the denominator if there is one. */
export function seriesTexts({ over, numerator, denominator }: SeriesValue): [string, string?] {
  const ascending = numerator.toSorted(
    (a, b) => over.weightOf(a.degree) - over.weightOf(b.degree) || compareDegrees(b.degree, a.degree),
  );
  const top = signedSum(ascending.map(({ degree, coefficient }) => [coefficient, powerOfT(degree)]));
  if (!denominator) return [top];
  const heaviestFirst = denominator.toSorted((a, b) => over.weightOf(b) - over.weightOf(a) || compareDegrees(a, b));
  const factors = [...groupBy(heaviestFirst, powerOfT)].map(
    ([power, { length }]) => `(1-${power})${length > 1 ? `^${length}` : ''}`,
  );
  return [top, factors.join('*') || '1'];
}

export function hilbertPolynomialText({ coefficients }: HilbertPolynomialValue): string {
  return signedSum(
    coefficients.flatMap((c, n) => (c === 0n ? [] : [[c, `P_${n}`] as const])),
    ' ',
  );
}

export function factorisationText({ factors }: FactorisationValue): string {
  const product = (sign: number): string[] =>
    factors.flatMap(({ base, exponent }) => {
      if (sign * exponent < 0) return [];
      const text =
        base.kind === 'number' ? rationals.format(base.value) : `(${formatPolynomial(base.ring, base.value)})`;
      return sign * exponent > 1 ? `${text}^${sign * exponent}` : text;
    });
  const [top, bottom] = [1, -1].map((sign) => product(sign).join('*').replace(/^-1\*/, '-'));
  const enclosed = (text: string): string => (/^\d+$/.test(text) ? text : `(${text})`);
  return bottom ? `${enclosed(top || '1')}/${enclosed(bottom)}` : top || '1';
}

/** Under a row of headings, the rows from the highest that is not zero down. */
export function cohomologyRows({ from, rows }: CohomologyTableValue): string[][] {
  const shown = rows.slice(
    0,
    1 +
      Math.max(
        0,
        rows.findLastIndex((row) => row.some(Boolean)),
      ),
  );
  const body = shown.map((row, i) => [`${i}:`, ...row.map((h) => String(h || '.'))]);
  return [['', ...(rows[0] ?? []).map((_, k) => String(from + k))], ...body.reverse()];
}

export function invariantText(value: InvariantValue): string {
  switch (value.kind) {
    case 'Betti table': {
      const pairs = value.numbers.map(
        ({ step, degree, weight, count }) => `(${step},{${degree.join(', ')}},${weight}) => ${count}`,
      );
      return `new BettiTally from {${pairs.join(', ')}}`;
    }
    case 'cohomology table':
      return `new CohomologyTally from {${cohomologyEntries(value)
        .map(([i, d, h]) => `(${i},${d}) => ${h}`)
        .join(', ')}}`;
    case 'Hilbert series': {
      const [top, bottom] = seriesTexts(value);
      return bottom ? `(${top})/(${bottom})` : top;
    }
    case 'Hilbert polynomial':
      return hilbertPolynomialText(value);
    case 'factorisation':
      return factorisationText(value);
  }
}
