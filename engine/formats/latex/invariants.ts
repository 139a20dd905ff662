import type { Invariants } from '../../result/result.ts';
import { groupBy, range } from '../../support/lists.ts';

function monomialLatex(exponent: readonly number[]): string {
  const factors = exponent.map((power, i) => {
    const variable = exponent.length === 1 ? 'T' : `T_{${i + 1}}`;
    return power === 0 ? '' : power === 1 ? variable : `${variable}^{${power}}`;
  });
  return factors.join('');
}

export function hilbertSeriesLatex({ numerator, denominator }: NonNullable<Invariants['hilbertSeries']>): string {
  const terms = numerator.map(([exponent, coefficient]) => {
    const monomial = monomialLatex(exponent);
    const size = Math.abs(coefficient);
    return `${coefficient < 0 ? '-' : '+'}${size === 1 && monomial ? '' : size}${monomial}`;
  });
  const factors = [...groupBy(denominator, monomialLatex)].map(
    ([monomial, { length }]) => `(1-${monomial})${length > 1 ? `^{${length}}` : ''}`,
  );
  const top = terms.join('').replace(/^\+/, '') || '0';
  return factors.length > 0 ? `\\dfrac{${top}}{${factors.join('')}}` : top;
}

/** Macaulay2's Betti table: step i has its generators of degree d in row d - i. Other gradings get the totals alone. */
export function bettiLatex({ steps, complete }: NonNullable<Invariants['betti']>): string {
  const line = (label: string, cells: readonly (number | string)[]): string =>
    [label, ...cells, ...(complete ? [] : ['\\cdots'])].join(' & ');
  const singlyGraded = steps.every((step) => step.every((degree) => degree.length === 1));
  const rows = singlyGraded ? [...new Set(steps.flatMap((step, i) => step.map(([degree]) => degree - i)))] : [];
  const counts = (row: number): (number | string)[] =>
    steps.map((step, i) => step.filter(([degree]) => degree - i === row).length || '\\cdot');
  const body = [
    line(
      '\\text{total}',
      steps.map((step) => step.length),
    ),
    ...rows.sort((a, b) => a - b).map((row) => line(String(row), counts(row))),
  ];
  const columns = 'r'.repeat(steps.length + Number(!complete));
  return `\\begin{array}{r|${columns}}${line('', range(0, steps.length))} \\\\ \\hline ${body.join(' \\\\ ')}\\end{array}`;
}
