import { inject, provide, type InjectionKey } from 'vue';
import type { Run } from '../../main/api/index.ts';
import { useRuns } from '../stores/runs.ts';

/** A decomposition that is one of several in its run: a cell of a sweep, or a `summands` of a session. */
const cellKey: InjectionKey<() => number> = Symbol('cell');

export function provideCell(cell: () => number): void {
  provide(cellKey, cell);
}

export function useCell(): (() => number) | undefined {
  return inject(cellKey, undefined);
}

/** The part of a call's input that names the decomposition which is shown around this component. */
export function useResultScope(): (run: Run) => { project: string; run: number; cell?: number } {
  const [runs, cell] = [useRuns(), useCell()];
  return (run) => ({ ...runs.scopeOf(run), cell: cell?.() });
}
