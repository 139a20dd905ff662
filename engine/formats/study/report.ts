import type { Typeset } from '../latex/symbols.ts';
import type { TableCell } from '../latex/table.ts';

/** A piece of a study's report. The window, the terminal and LaTeX each set the same pieces in their own way. */
export type ReportBlock = { sentence: TableCell[] } | { formula: Typeset } | ReportTable;

export interface ReportTable {
  header: TableCell[];
  rows: TableCell[][];
}

export function cellText(cell: TableCell): string {
  return typeof cell === 'string' ? cell : cell.text;
}
