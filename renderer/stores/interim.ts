import { onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue';
import type { Run } from '../../main/api/index.ts';
import { messageOf } from '../../main/api/message.ts';
import { api } from './api.ts';
import { useRuns } from './runs.ts';

export interface ShownOutcome<Outcome> {
  /** With the run that it belongs to. It stays until the next has come, so a page does not empty between two runs. */
  loaded: Readonly<Ref<{ run: Run; outcome: Outcome | undefined } | undefined>>;
  problem: Readonly<Ref<string | undefined>>;
}

/** The outcome of a run, as far as it has come. One request is under way at a time, however fast the run advances. */
export function useOutcome<Outcome>(
  run: () => Run | undefined,
  read: (value: unknown) => Outcome,
): ShownOutcome<Outcome> {
  const runs = useRuns();
  const loaded = shallowRef<{ run: Run; outcome: Outcome | undefined }>();
  const problem = ref<string>();
  let [wanted, loading] = [false, false];

  async function load(shown: Run | undefined): Promise<void> {
    try {
      const value = shown && (await api.call('runs.interim', runs.scopeOf(shown)));
      if (shown?.id !== run()?.id) return;
      loaded.value = shown && { run: shown, outcome: value === null ? undefined : read(value) };
      problem.value = undefined;
    } catch (error) {
      [loaded.value, problem.value] = [undefined, messageOf(error)];
    }
  }

  async function refresh(): Promise<void> {
    wanted = true;
    if (loading) return;
    for (loading = true; wanted; await load(run())) wanted = false;
    loading = false;
  }

  watch(() => `${run()?.id} ${run()?.status} ${run()?.seconds}`, refresh, { immediate: true });
  onScopeDispose(
    api.on('run.advanced', (event) => {
      const shown = run();
      if (shown?.id === event.run && runs.scopeOf(shown).project === event.project) void refresh();
    }),
  );
  return { loaded, problem };
}
