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

function setCell(cell: TableCell): Typeset {
  if (typeof cell === 'string') return { latex: escapeText(cell), text: cell };
  return { latex: inline(cell.latex.replace(/,(?=-?\d)/g, ', ')), text: cell.text };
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

export function tableLatex(
  header: readonly TableCell[],
  rows: readonly (readonly TableCell[])[],
  pageWidth: number,
): string {
  return fittedTable(
    [header, ...rows].map((row) => row.map(setCell)),
    pageWidth,
  );
}

/** A table of at most so many rows, none of which wraps much, stays on one page. */
const mostRowsUnbroken = 12;

/**
 * A table under its first row, of cells whose LaTeX is for text mode. A long one breaks across pages. Wide cells wrap,
 * and a table of too many columns continues in another.
 */
export function fittedTable([header, ...rows]: readonly (readonly Typeset[])[], pageWidth: number): string {
  const natural = columnWidths([header, ...rows].map((row) => row.map(({ text }) => text)));
  const limit = widthLimit(natural, pageWidth);
  const widths = natural.map((width) => Math.min(width, limit));
  // Columns of their natural widths would line up with the header only at the second run of pdflatex.
  const format = (j: number): string => `>{\\raggedright}p{${Math.ceil(widths[j]) - 12}pt}`;
  const isUnbroken = rows.length <= mostRowsUnbroken && natural.every((width) => width <= 2 * limit);
  return columnGroups(widths, pageWidth)
    .map((group) => {
      const line = (row: readonly Typeset[]): string =>
        `${group.map((j) => row[j].latex).join(' & ')} \\tabularnewline`;
      const [columns, body] = [group.map(format).join(''), rows.map(line)];
      const head = `\\toprule\n${line(header)}\n\\midrule`;
      const lines = isUnbroken
        ? [`\\begin{center}\\begin{tabular}{${columns}}`, head, ...body, '\\bottomrule\n\\end{tabular}\\end{center}']
        : [`\\begin{longtable}{${columns}}`, head, '\\endhead\n\\bottomrule\n\\endfoot', ...body, '\\end{longtable}'];
      return lines.join('\n');
    })
    .join('\n\n');
}
