import { computed, type Ref } from 'vue';
import type { Result } from '../../engine/entries/basics.ts';
import type { Run } from '../../main/api/index.ts';
import { api } from '../stores/api.ts';
import { useLoaded } from '../stores/loaded.ts';
import { isActive, useRuns } from '../stores/runs.ts';

export interface Outcome {
  run: Run;
  result: Result;
}

export interface ShownRun {
  run: Readonly<Ref<Run | undefined>>;
  /** The script of that run. */
  script: Readonly<Ref<string | undefined>>;
  /** Its result. While the same script runs again, as for its invariants, the result before stays in place. */
  outcome: Readonly<Ref<Outcome | undefined>>;
  problem: Readonly<Ref<string | undefined>>;
}

/** The decomposition that the open experiment shows: the one opened from the history, else the latest. */
export function useShownRun(): ShownRun {
  const runs = useRuns();
  const run = computed(() =>
    runs.shown('decomposition')?.kind === 'session' ? undefined : runs.shown('decomposition'),
  );
  let previous: Outcome | undefined;

  async function load(shown: Run): Promise<{ id: number; script: string; outcome?: Outcome }> {
    if (shown.status === 'done') {
      const result = await api.call('runs.result', runs.scopeOf(shown));
      return { id: shown.id, script: result.script, outcome: (previous = { run: shown, result }) };
    }
    const { script } = await runs.inputOf(shown);
    return {
      id: shown.id,
      script,
      outcome: isActive(shown) && previous?.result.script === script ? previous : undefined,
    };
  }

  const { value: loaded, problem } = useLoaded(
    () => run.value && `${run.value.id} ${isActive(run.value) || run.value.status}`,
    () => run.value && load(run.value),
    { keep: true },
  );
  return {
    run,
    script: computed(() => (loaded.value?.id === run.value?.id ? loaded.value?.script : undefined)),
    outcome: computed(() => loaded.value?.outcome),
    problem,
  };
}
