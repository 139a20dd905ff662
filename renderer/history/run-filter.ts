import { computed, ref, type Ref } from 'vue';
import type { Run, RunDescription, RunKind } from '../../main/api/index.ts';
import { api } from '../stores/api.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useLoaded } from '../stores/loaded.ts';
import { useProject } from '../stores/project.ts';
import { useRuns } from '../stores/runs.ts';

interface RunFilter {
  search: Ref<string>;
  kind: Ref<RunKind | undefined>;
  /** Whether the runs that say little are listed too. `hidden` counts them. */
  everything: Ref<boolean>;
  hidden: Readonly<Ref<number>>;
  rows: Readonly<Ref<Run[]>>;
  described(run: Run): RunDescription | undefined;
}

/** The runs of the open experiment that the user looks for. The filter begins with the words of the sidebar's search. */
export function useRunFilter(): RunFilter {
  const [runs, experiment] = [useRuns(), useExperiment()];
  const { title = '', notes = '', tags = [] } = experiment.current ?? {};
  const foundBy = [title, notes, ...tags].join(' ').toLowerCase();
  const words = useProject().search.split(/\s+/);
  const search = ref(words.filter((word) => !foundBy.includes(word.toLowerCase())).join(' '));
  const kind = ref<RunKind>();
  const everything = ref(false);

  const { value: descriptions } = useLoaded(
    () => `${runs.all[0]?.id} ${search.value}`,
    async () => {
      const found = await api.call('runs.describe', { ...experiment.scope, search: search.value });
      return new Map(found.map((description) => [description.run, description]));
    },
    { keep: true },
  );
  const described = (run: Run): RunDescription | undefined => descriptions.value?.get(run.id);
  const matching = computed(() =>
    runs.all.filter((run) => (kind.value ?? run.kind) === run.kind && (!search.value || described(run))),
  );
  const saysLittle = (run: Run): boolean =>
    run !== runs.all[0] &&
    run.id !== runs.opened &&
    (run.failure?.cause === 'refusal' || run.status === 'cancelled' || described(run)?.continued === true);
  const hidden = computed(() => matching.value.filter(saysLittle).length);
  const rows = computed(() => matching.value.filter((run) => everything.value || !saysLittle(run)));
  return { search, kind, everything, hidden, rows, described };
}
