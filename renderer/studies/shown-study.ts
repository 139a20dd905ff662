import { computed, watch, type Ref } from 'vue';
import type { Study } from '../../engine/entries/basics.ts';
import type { Run } from '../../main/api/index.ts';
import { readStored } from '../../main/api/stored-result.ts';
import { storedStudy } from '../../main/api/stored-study.ts';
import { useOutcome } from '../stores/interim.ts';
import { useLoaded } from '../stores/loaded.ts';
import { useRuns } from '../stores/runs.ts';

export interface ShownStudy<Outcome> {
  /** The outcome, or as much of it as the run has finished. */
  study: Readonly<Ref<Outcome | undefined>>;
  problem: Readonly<Ref<string | undefined>>;
}

export function useShownStudy<Outcome extends Study>(run: () => Run | undefined): ShownStudy<Outcome> {
  const { loaded, problem } = useOutcome(run, (value) => readStored(storedStudy, value) as Outcome);
  return { study: computed(() => (loaded.value?.run.id === run()?.id ? loaded.value?.outcome : undefined)), problem };
}

/** Hands over the request of each run that is shown, so that the controls say what was asked. */
export function onShownRequest(run: () => Run | undefined, show: (request: unknown) => void): void {
  const runs = useRuns();
  const { value: input } = useLoaded(
    () => run()?.id,
    () => {
      const shown = run();
      return shown && runs.inputOf(shown);
    },
  );
  watch(input, (loaded) => loaded && show(loaded.request));
}
