import { type ModuleResult, type Summand, type Sweep, type SweepRange } from '../../engine/entries/basics.ts';
import {
  cellStatus,
  cellSum,
  cellSummands,
  sweepNames,
  type StudyNames,
  type Typeset,
} from '../../engine/entries/formats.ts';
import type { Cell } from '../../main/api/index.ts';

export interface GridCell {
  index: number;
  values: number[];
  /** Those of a cell that is done. */
  summands?: readonly Summand[];
  sum?: Typeset;
  text: string;
  tone: 'muted' | 'accent' | 'warn' | 'bad' | '';
}

export function finishedGrid(study: Sweep, given: StudyNames): GridCell[] {
  const names = sweepNames(study, given);
  return study.cells.map((cell, index) => {
    const status = cellStatus(study, cell);
    const text = status === 'complete' ? '' : status;
    const summands = cell.terms && cellSummands(study, cell);
    return {
      index,
      summands,
      values: cell.values,
      sum: cellSum(cell, names),
      text,
      tone: cell.state === 'failed' ? 'bad' : 'warn',
    };
  });
}

/** Summands get their names when all cells have been matched. Until then a cell has only its pattern. */
export function liveCell({ index, label, status, outcome, failure }: Cell): GridCell {
  const place = { index, values: label as number[] };
  if (failure?.cause === 'timeout') return { ...place, text: 'timed-out', tone: 'warn' };
  if (failure) return { ...place, text: `failed: ${failure.message}`, tone: 'bad' };
  if (status === 'running') return { ...place, text: 'running…', tone: 'accent' };
  if (status !== 'done') return { ...place, text: 'waiting', tone: 'muted' };
  const { summands, complete } = outcome as ModuleResult;
  return { ...place, summands, text: complete ? '' : 'not all proved indecomposable', tone: 'warn' };
}

/** `p = 5, e = 2`. */
export function cellName(ranges: readonly SweepRange[], values: readonly number[]): string {
  return ranges.map(({ variable }, i) => `${variable} = ${values[i]}`).join(', ');
}
