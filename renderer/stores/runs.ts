import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, watch } from 'vue';
import { isPersistenceFile } from '../../engine/entries/basics.ts';
import { checkSyntax, needsSession } from '../../engine/entries/syntax.ts';
import type { Run, RunInput, RunKind } from '../../main/api/index.ts';
import { api } from './api.ts';
import { useAutosave } from './autosave.ts';
import { useExperiment } from './experiment.ts';
import { optionsOfRun } from './run-options.ts';
import { useProject } from './project.ts';

/** A longer script is data, which the window does not stop to parse. */
const longestNotebook = 500_000;

export const isActive = (run: Run): boolean => run.status === 'queued' || run.status === 'running';

/** A session stands on the tab of the result, in place of a decomposition. */
const tabOf = (kind: RunKind): RunKind => (kind === 'session' ? 'decomposition' : kind);

/** The history of the open experiment. */
export const useRuns = defineStore('runs', () => {
  const project = useProject();
  const experiment = useExperiment();

  const known = shallowReactive(new Map<number, Run>());
  /** The latest first. */
  const all = computed(() => [...known.values()].sort((a, b) => b.id - a.id));
  const loading = ref(false);
  /** The run that was opened from the history. */
  const opened = ref<number>();
  /** Runs of which an event has told since the history was asked for. The event is the newer word. */
  let announced = new Set<number>();

  const scopeOf = (run: Run): { project: string; run: number } => ({ ...project.scope, run: run.id });
  const latest = (kind: RunKind): Run | undefined => all.value.find((run) => tabOf(run.kind) === tabOf(kind));

  /** The run that the tab of this kind shows. */
  function shown(kind: RunKind): Run | undefined {
    const run = known.get(opened.value ?? 0);
    return run && tabOf(run.kind) === tabOf(kind) ? run : latest(kind);
  }

  /** A short first page shows the latest result at once, and the rest follows. */
  async function load(): Promise<void> {
    if (!experiment.current) return;
    const fresh = (announced = new Set());
    for (let offset = 0, limit = 50, total = 1; offset < total; offset += limit, limit = 1000) {
      const page = await api.call('runs.list', { ...experiment.scope, offset, limit });
      if (fresh !== announced) return;
      for (const run of page.runs) if (!fresh.has(run.id)) known.set(run.id, run);
      total = page.total;
      loading.value = false;
    }
  }

  function open(run: Run): void {
    opened.value = run.id === latest(run.kind)?.id ? undefined : run.id;
    experiment.tab = tabOf(run.kind);
  }

  /** A script with a fault of syntax stays in the form that it had. */
  function isForNotebook(script: string): boolean {
    if (isPersistenceFile(script) || script.length > longestNotebook) return false;
    return needsSession(script) || (latest('session')?.kind === 'session' && checkSyntax(script) !== undefined);
  }

  /** Starts a run of the experiment, by default of its whole script, and shows its tab. */
  async function start(changes: Partial<RunInput> = {}): Promise<void> {
    if (!experiment.current) return;
    const { scope, current } = experiment;
    const kind = changes.kind ?? (isForNotebook(current.script) ? 'session' : 'decomposition');
    const input: RunInput = { kind, script: current.script, options: optionsOfRun(kind, current.options), ...changes };
    void useAutosave().flush();
    const run = await api.call('runs.start', { ...scope, input });
    if (scope !== experiment.scope) return;
    if (!known.has(run.id)) known.set(run.id, run);
    open(run);
  }

  const inputOf = (run: Run): Promise<RunInput> => api.call('runs.input', scopeOf(run));

  /** Runs the same input again, with more options if there are any. */
  async function repeat(run: Run, options: RunInput['options'] = {}): Promise<void> {
    const input = await inputOf(run);
    await start({ ...input, options: { ...input.options, ...options } });
  }

  async function control(call: 'runs.cancel' | 'runs.resume' | 'runs.save', run: Run): Promise<void> {
    await api.call(call, scopeOf(run));
    await Promise.all([load(), project.refresh()]);
  }

  watch(
    () => experiment.scope,
    () => {
      known.clear();
      opened.value = undefined;
      announced = new Set();
      loading.value = true;
      void load();
    },
    { flush: 'sync', immediate: true },
  );
  api.on('run.changed', ({ project, run }) => {
    if (project !== experiment.scope.project || run.experiment !== experiment.scope.experiment) return;
    announced.add(run.id);
    known.set(run.id, run);
  });
  api.on('project.changed', (event) => event.project === project.scope.project && void load());

  return {
    all,
    loading,
    opened,
    scopeOf,
    latest,
    shown,
    load,
    open,
    start,
    inputOf,
    repeat,
    cancel: (run: Run) => control('runs.cancel', run),
    resume: (run: Run) => control('runs.resume', run),
    save: (run: Run) => control('runs.save', run),
  };
});
