import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import type { Transcript } from '../../engine/entries/basics.ts';
import type { Run } from '../../main/api/index.ts';
import { storedTranscript } from '../../main/api/outcomes.ts';
import { readStored } from '../../main/api/stored-result.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useOutcome } from '../stores/interim.ts';
import { chosenOptions } from '../stores/run-options.ts';
import { isActive, useRuns } from '../stores/runs.ts';
import { placeEntries, type PlacedEntry } from './placement.ts';
import { scriptThrough } from './statements.ts';

export interface ShownSession {
  /** The session that the result's tab shows, if it shows one. Of several that wait, it is the one that runs. */
  run: Readonly<Ref<Run | undefined>>;
  /** With its run, which is the one before until the next has something to show. */
  shown: Readonly<Ref<{ run: Run; transcript: Transcript } | undefined>>;
  problem: Readonly<Ref<string | undefined>>;
  /** The outputs that stand in the editor. An old session has none there. */
  placed: ComputedRef<PlacedEntry[]>;
  /** Runs the statement in a line and what is needed before it. Returns the line to go on in. */
  step(line: number): number;
}

export function useSession(): ShownSession {
  const [runs, experiment] = [useRuns(), useExperiment()];
  const run = computed(() => {
    const chosen = runs.shown('session');
    if (chosen?.kind !== 'session') return undefined;
    return (isActive(chosen) && runs.all.findLast((each) => each.kind === 'session' && isActive(each))) || chosen;
  });
  const read = (value: unknown): Transcript => readStored(storedTranscript, value);
  const { loaded, problem } = useOutcome(() => run.value, read);
  const shown = shallowRef<{ run: Run; transcript: Transcript }>();
  watch(loaded, (next) => {
    if (next?.outcome) shown.value = { run: next.run, transcript: next.outcome };
    // A fault of syntax, or a cancellation in the queue, takes no outputs away.
    else if (!next || runs.opened !== undefined) shown.value = undefined;
  });

  // Nor does it when the project is opened again: the outputs are then those of the last session that finished.
  const isEmpty = computed(
    () => loaded.value && !shown.value && !isActive(loaded.value.run) && runs.opened === undefined,
  );
  const former = useOutcome(
    () => (isEmpty.value ? runs.all.find(({ kind, status }) => kind === 'session' && status === 'done') : undefined),
    read,
  );
  watch(former.loaded, (next) => {
    if (next?.outcome && isEmpty.value) shown.value = { run: next.run, transcript: next.outcome };
  });

  const placed = computed(() =>
    run.value && shown.value && runs.opened !== run.value.id
      ? placeEntries(shown.value.transcript, experiment.current?.script ?? '')
      : [],
  );

  function step(line: number): number {
    const { script, next } = scriptThrough(experiment.current?.script ?? '', line);
    const last = run.value?.status === 'done' && runs.opened === undefined ? shown.value : undefined;
    const hasRun =
      last?.run.id === run.value?.id &&
      `${last?.transcript.script.trimEnd()}\n`.startsWith(`${script.trimEnd()}\n`) &&
      JSON.stringify(last && chosenOptions(last.run.options)) === JSON.stringify(experiment.current?.options);
    if (script.trim() && !hasRun) void runs.start({ kind: 'session', script });
    else experiment.tab = 'decomposition';
    return next;
  }

  return { run, shown, problem, placed, step };
}
