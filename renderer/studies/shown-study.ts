import { computed, watch, type Ref } from 'vue';
import type { Run } from '../../main/api/index.ts';
import { api } from '../stores/api.ts';
import { useLoaded } from '../stores/loaded.ts';
import { useRuns } from '../stores/runs.ts';

export interface ShownStudy<Outcome> {
  /** The outcome, once the run is done. */
  study: Readonly<Ref<Outcome | undefined>>;
  problem: Readonly<Ref<string | undefined>>;
}

export function useShownStudy<Outcome>(run: () => Run | undefined): ShownStudy<Outcome> {
  const runs = useRuns();
  const done = computed(() => (run()?.status === 'done' ? run() : undefined));
  const { value, problem } = useLoaded(
    () => done.value && `${done.value.id} ${done.value.seconds}`,
    () => done.value && api.call('runs.outcome', runs.scopeOf(done.value)),
  );
  return { study: value as Ref<Outcome | undefined>, problem };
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
