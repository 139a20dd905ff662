import { counted, sumOf, type ModuleResult, type Sweep } from '../../engine/entries/basics.ts';
import { cellStatus, cellSum, sweepNames, type Typeset } from '../../engine/entries/formats.ts';
import type { Cell } from '../../main/api/index.ts';

export interface GridCell {
  values: number[];
  sum?: Typeset;
  text: string;
  tone: 'muted' | 'accent' | 'warn' | 'bad' | '';
}

export function finishedGrid(study: Sweep): GridCell[] {
  const names = sweepNames(study);
  return study.cells.map((cell) => {
    const status = cellStatus(study, cell);
    const text = status === 'complete' ? '' : status;
    return { values: cell.values, sum: cellSum(cell, names), text, tone: cell.state === 'failed' ? 'bad' : 'warn' };
  });
}

/** Summands get their names when all cells have been matched. Until then a cell says how many it has. */
export function liveCell({ label, status, outcome, failure }: Cell): GridCell {
  const values = label as number[];
  if (failure)
    return failure.cause === 'timeout'
      ? { values, text: 'timed-out', tone: 'warn' }
      : { values, text: `failed: ${failure.message}`, tone: 'bad' };
  if (status !== 'done')
    return status === 'running'
      ? { values, text: 'running…', tone: 'accent' }
      : { values, text: 'waiting', tone: 'muted' };
  const count = sumOf((outcome as ModuleResult).summands, ({ multiplicity }) => multiplicity);
  return { values, text: counted(count, 'summand'), tone: '' };
}
