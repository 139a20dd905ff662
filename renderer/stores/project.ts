import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { ExperimentEntry, Project, Run } from '../../main/api/index.ts';
import { api } from './api.ts';

const refreshMilliseconds = 150;

/** The open project and the list of its experiments. */
export const useProject = defineStore('project', () => {
  const current = ref<Project>();
  /** Why no project is open. */
  const problem = ref<string>();
  const search = ref('');
  /** The experiments that match the search. */
  const entries = shallowRef<ExperimentEntry[]>([]);
  const interrupted = shallowRef<Run[]>([]);
  /** The part of a call's input that names the project. */
  const scope = computed(() => ({ project: current.value?.id ?? '' }));
  /** Requests are numbered, so that a late answer replaces no newer one. */
  let [requested, answered] = [0, 0];
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function refresh(): Promise<void> {
    if (!current.value) return;
    const request = ++requested;
    const lists = await Promise.all([
      api.call('experiments.list', { ...scope.value, search: search.value }),
      api.call('runs.interrupted', scope.value),
    ]);
    if (request <= answered) return;
    answered = request;
    [entries.value, interrupted.value] = lists;
  }

  async function enter(project: Project): Promise<void> {
    answered = requested;
    current.value = project;
    problem.value = undefined;
    search.value = '';
    entries.value = [];
    await refresh();
  }

  /** Puts the experiment at that position of the list as it is shown. */
  async function move(experiment: number, position: number): Promise<void> {
    const others = entries.value.filter((entry) => entry.id !== experiment);
    const before = others[Math.max(0, position)]?.id ?? null;
    await api.call('experiments.move', { ...scope.value, experiment, before });
    await refresh();
  }

  const titleOf = (experiment: number): string =>
    entries.value.find((entry) => entry.id === experiment)?.title || `Experiment ${experiment}`;

  /** A short run changes three times in a moment, and one look at the list does for all three. */
  function refreshSoon(): void {
    timer ??= setTimeout(() => {
      timer = undefined;
      void refresh();
    }, refreshMilliseconds);
  }

  watch(search, refresh, { flush: 'sync' });
  for (const type of ['project.changed', 'run.changed'] as const) {
    api.on(type, (event) => event.project === current.value?.id && refreshSoon());
  }

  return { current, problem, search, entries, interrupted, scope, refresh, enter, move, titleOf };
});
