import { range, sumOf } from '../../support/lists.ts';
import { escapeText } from './escape.ts';
import type { Typeset } from './symbols.ts';
import { columnWidths } from './width.ts';

/** Text, or mathematics. */
export type TableCell = string | Typeset;

/** Mathematics in a paragraph, where it may break after an operator, a comma, a piece of text or many digits. */
export function inline(latex: string): string {
  const breakable = latex
    .replace(/\\text\{[^{}]*\}|\{(?:\\backslash|\\wedge|\\sim|\\[^a-z]|''|[<>|])\}|, |\d{16}/g, '$&\\allowbreak\n')
    .replaceAll(' \\oplus ', ' \\oplus\n');
  return `$${breakable}$`;
}

function rowLatex(cells: readonly TableCell[]): string {
  const texts = cells.map((cell) =>
    typeof cell === 'string' ? escapeText(cell) : inline(cell.latex.replace(/,(?=-?\d)/g, ', ')),
  );
  return `${texts.join(' & ')} \\tabularnewline`;
}

/** The columns in groups that fit the page, each group beginning with the first column. */
function columnGroups(widths: readonly number[], pageWidth: number): number[][] {
  const groups = [[0]];
  for (const column of range(1, widths.length)) {
    const last = groups[groups.length - 1];
    if (sumOf([...last, column], (j) => widths[j]) <= pageWidth) last.push(column);
    else groups.push([0, column]);
  }
  return groups;
}

/** The widest columns are narrowed until the table fits, but not below this many points. */
const narrowest = 90;

function widthLimit(widths: readonly number[], pageWidth: number): number {
  let limit = pageWidth;
  while (limit > narrowest && sumOf(widths, (width) => Math.min(width, limit)) > pageWidth) limit -= 5;
  return limit;
}

/** A table that breaks across pages. Wide cells wrap, and a table of too many columns continues in another. */
export function tableLatex(
  header: readonly TableCell[],
  rows: readonly (readonly TableCell[])[],
  pageWidth: number,
): string {
  const plain = [header, ...rows].map((row) => row.map((cell) => (typeof cell === 'string' ? cell : cell.text)));
  const natural = columnWidths(plain);
  const limit = widthLimit(natural, pageWidth);
  const widths = natural.map((width) => Math.min(width, limit));
  // Columns of their natural widths would line up with the header only at the second run of pdflatex.
  const format = (j: number): string => `>{\\raggedright}p{${Math.ceil(widths[j]) - 12}pt}`;
  return columnGroups(widths, pageWidth)
    .map((group) => {
      const line = (row: readonly TableCell[]): string => rowLatex(group.map((j) => row[j]));
      return [
        `\\begin{longtable}{${group.map(format).join('')}}`,
        `\\toprule\n${line(header)}\n\\midrule\n\\endhead\n\\bottomrule\n\\endfoot`,
        ...rows.map(line),
        '\\end{longtable}',
      ].join('\n');
    })
    .join('\n\n');
}
