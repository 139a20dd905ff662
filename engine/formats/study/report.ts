import type { Cell } from '../latex/table.ts';
import type { Typeset } from '../latex/symbols.ts';

/** A piece of a study's report. The window, the terminal and LaTeX each set the same pieces in their own way. */
export type Block = { sentence: Cell[] } | { formula: Typeset } | Table;

export interface Table {
  header: Cell[];
  rows: Cell[][];
}

export function cellText(cell: Cell): string {
  return typeof cell === 'string' ? cell : cell.text;
}
