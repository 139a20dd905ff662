import { onScopeDispose, shallowReactive, watch } from 'vue';
import type { Cell, Run } from '../../main/api/index.ts';
import { api } from '../stores/api.ts';
import { useRuns } from '../stores/runs.ts';

/** The cells of a sweep that has not finished, by index, as they change. */
export function useLiveCells(run: () => Run | undefined): ReadonlyMap<number, Cell> {
  const runs = useRuns();
  const cells = shallowReactive(new Map<number, Cell>());
  /** An event is newer than the list that was asked for before it. */
  const announced = new Set<number>();

  watch(
    () => run()?.id,
    () => cells.clear(),
    { flush: 'sync' },
  );
  watch(
    run,
    async (shown) => {
      if (!shown || shown.status === 'done') return;
      announced.clear();
      const listed = await api.call('runs.cells', runs.scopeOf(shown));
      if (shown === run()) for (const cell of listed) if (!announced.has(cell.index)) cells.set(cell.index, cell);
    },
    { immediate: true },
  );
  onScopeDispose(
    api.on('cell.changed', ({ project, run: id, cell }) => {
      const shown = run();
      if (shown?.id !== id || runs.scopeOf(shown).project !== project) return;
      announced.add(cell.index);
      cells.set(cell.index, cell);
    }),
  );
  return cells;
}
