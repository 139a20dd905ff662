import type { TextMatrix } from '../../result/result.ts';
import { symbolLatex, textInMath } from './symbols.ts';

const tokens = (): RegExp =>
  /(?<name>\p{L}[\p{L}\d']*(?:_(?:[\p{L}\d]+|[({][^(){}]*[)}]))?'*)(?:\^(?<power>\d+))?|(?<top>\d+)\/(?<bottom>\d+)|\^(?<exponent>\d+)|(?<times>\*\d?)|(?<other>[^-+()/,\d ])/gu;

/** A polynomial in the input language, such as `3*x_0^2*y-(a+1)*p_(0,1)+1/2*z'`, for math mode. */
export function polynomialLatex(polynomial: string): string {
  return polynomial.replace(tokens(), (...match) => {
    const { name, power, top, bottom, exponent, times, other } = match.at(-1) as Record<string, string | undefined>;
    if (name) {
      const base = symbolLatex(name);
      if (!power) return base;
      return base.includes("'") ? `{${base}}^{${power}}` : `${base}^{${power}}`;
    }
    if (top) return `\\tfrac{${top}}{${bottom}}`;
    if (exponent) return `{}^{${exponent}}`;
    if (times) return times.length > 1 ? `\\cdot ${times[1]}` : '';
    return textInMath(other ?? '');
  });
}

export function idealLatex(generators: readonly string[]): string {
  return `(${generators.map(polynomialLatex).join(', ') || '0'})`;
}

/** A matrix of entries that are LaTeX already. `array` has no limit on its columns, unlike `pmatrix`. */
export function arrayLatex(rows: readonly (readonly string[])[]): string {
  const columns = rows[0]?.length ?? 0;
  if (columns === 0) return `0_{${rows.length} \\times 0}`;
  const body = rows.map((row) => row.join(' & ')).join(' \\\\\n');
  return `\\left(\\!\\begin{array}{${'c'.repeat(columns)}}\n${body}\n\\end{array}\\!\\right)`;
}

export function matrixLatex(matrix: TextMatrix): string {
  return arrayLatex(matrix.map((row) => row.map(polynomialLatex)));
}
