import type { Invariants } from '../../result/result.ts';
import { groupBy } from '../../support/lists.ts';
import { bettiCells } from '../invariants-text.ts';

type Series = NonNullable<Invariants['hilbertSeries']>;

/** A numerator over a wider range of degrees could have too many terms after division. */
const widestCancelled = 60;

function monomialLatex(exponent: readonly number[]): string {
  const factors = exponent.map((power, i) => {
    const variable = exponent.length === 1 ? 'T' : `T_{${i + 1}}`;
    return power === 0 ? '' : power === 1 ? variable : `${variable}^{${power}}`;
  });
  return factors.join('');
}

/** The terms of f / (1 - T^d), if that is a polynomial of readable length. */
function quotient(f: Series['numerator'], d: number): Series['numerator'] | undefined {
  const coefficients = new Map(f.map(([[power], coefficient]) => [power, coefficient]));
  const powers = [...coefficients.keys()].sort((a, b) => a - b);
  const [lowest, highest] = [powers[0], powers[powers.length - 1]];
  if (!f.length || highest - lowest > widestCancelled) return undefined;
  // The power series of the quotient. It ends exactly if its last d coefficients up to the degree of f vanish.
  const series: number[] = [];
  for (let i = 0; i <= highest - lowest; i++) series.push((coefficients.get(lowest + i) ?? 0) + (series[i - d] ?? 0));
  if (series.slice(-d).some(Boolean) || !series.every(Number.isSafeInteger)) return undefined;
  return series.flatMap((coefficient, i): Series['numerator'] => (coefficient ? [[[lowest + i], coefficient]] : []));
}

/** In one variable, the factors of the denominator that divide the numerator are cancelled. */
function cancelled(series: Series): Series {
  if (series.denominator.some((degree) => degree.length !== 1 || degree[0] < 1)) return series;
  let { numerator } = series;
  const denominator = series.denominator.filter(([d]) => {
    const divided = quotient(numerator, d);
    numerator = divided ?? numerator;
    return !divided;
  });
  return { numerator, denominator };
}

export function hilbertSeriesLatex(series: Series): string {
  const { numerator, denominator } = cancelled(series);
  const terms = numerator.map(([exponent, coefficient]) => {
    const monomial = monomialLatex(exponent);
    const size = Math.abs(coefficient);
    return `${coefficient < 0 ? '-' : '+'}${size === 1 && monomial ? '' : size}${monomial}`;
  });
  const factors = [...groupBy(denominator, monomialLatex)].map(
    ([monomial, { length }]) => `(1-${monomial})${length > 1 ? `^{${length}}` : ''}`,
  );
  const top = terms.join('').replace(/^\+/, '') || '0';
  const bottom = denominator.length === 1 ? `1-${monomialLatex(denominator[0])}` : factors.join('');
  return bottom ? `\\dfrac{${top}}{${bottom}}` : top;
}

export function bettiLatex(betti: NonNullable<Invariants['betti']>): string {
  return bettiArray(bettiCells(betti, { total: '\\text{total}', none: '\\cdot', more: '\\cdots' }));
}

/** The first row and the first column are headings. */
export function bettiArray(cells: readonly (readonly string[])[]): string {
  const [head, ...body] = cells.map((row) => row.join(' & '));
  return `\\begin{array}{r|${'r'.repeat(cells[0].length - 1)}}${head} \\\\ \\hline ${body.join(' \\\\ ')}\\end{array}`;
}
