import type { Invariants } from '../result/result.ts';
import { groupBy, range } from '../support/lists.ts';

function monomialText(exponent: readonly number[]): string {
  const factors = exponent.flatMap((power, i) => {
    const variable = exponent.length === 1 ? 'T' : `T_${i + 1}`;
    return power === 0 ? [] : power === 1 ? variable : `${variable}^${power}`;
  });
  return factors.join('*');
}

function seriesText({ numerator, denominator }: NonNullable<Invariants['hilbertSeries']>): string {
  const terms = numerator.map(([exponent, coefficient]) => {
    const monomial = monomialText(exponent);
    const size = Math.abs(coefficient) === 1 && monomial ? '' : String(Math.abs(coefficient));
    return `${coefficient < 0 ? '-' : '+'}${[size, monomial].filter(Boolean).join('*')}`;
  });
  const factors = [...groupBy(denominator, monomialText)].map(
    ([monomial, { length }]) => `(1-${monomial})${length > 1 ? `^${length}` : ''}`,
  );
  const top = terms.join('').replace(/^\+/, '') || '0';
  if (factors.length === 0) return top;
  return `${terms.length > 1 ? `(${top})` : top} / ${factors.length > 1 ? `(${factors.join('*')})` : factors[0]}`;
}

/** A longer run of empty rows is left out of a Betti table. */
const mostEmptyRows = 2;

/**
 * The cells of Macaulay2's Betti table, under a row of headings: step i has its generators of degree d in row d - i.
 * Other gradings get the totals alone.
 */
export function bettiCells(
  { steps, complete }: NonNullable<Invariants['betti']>,
  signs: { total: string; none: string; more: string },
): string[][] {
  const line = (label: string, cell: (step: number[][], i: number) => number | string): string[] => [
    label,
    ...range(0, steps.length).map((i) => String(cell(steps[i], i))),
    ...(complete ? [] : [signs.more]),
  ];
  const singlyGraded = steps.every((step) => step.every((degree) => degree.length === 1));
  const used = singlyGraded ? [...new Set(steps.flatMap((step, i) => step.map(([degree]) => degree - i)))] : [];
  const rows = used
    .sort((a, b) => a - b)
    .flatMap((row, k) => (used[k + 1] - row - 1 <= mostEmptyRows ? range(row, used[k + 1]) : [row]));
  return [
    line('', (_, i) => i),
    line(signs.total, (step) => step.length),
    ...rows.map((row) =>
      line(String(row), (step, i) => step.filter(([degree]) => degree - i === row).length || signs.none),
    ),
  ];
}

function bettiLines(betti: NonNullable<Invariants['betti']>): string[] {
  const cells = bettiCells(betti, { total: 'total', none: '.', more: '...' });
  const widths = cells[0].map((_, j) => Math.max(...cells.map((row) => row[j].length)));
  return cells.map((row) => `  ${row.map((cell, j) => cell.padStart(widths[j])).join('  ')}`);
}

/** The figures of one summand, as lines for the terminal. */
export function invariantLines(invariants: Invariants): string[] {
  const { hilbertSeries, betti, annihilator, endomorphismDimension, radicalDimension, splitsOver } = invariants;
  const radical = radicalDimension === undefined ? '' : `, with a radical of dimension ${radicalDimension}`;
  return [
    hilbertSeries && `Hilbert series: ${seriesText(hilbertSeries)}`,
    annihilator && `Annihilator: (${annihilator.join(', ') || '0'})`,
    endomorphismDimension === undefined
      ? undefined
      : `Endomorphisms of degree 0: dimension ${endomorphismDimension}${radical}`,
    splitsOver === undefined ? undefined : `Splits further over: ${splitsOver ?? 'no extension'}`,
    ...(betti ? ['Betti table:', ...bettiLines(betti)] : []),
  ].filter((line) => line !== undefined);
}
