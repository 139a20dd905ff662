import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { Experiment, ExperimentFields } from '../../main/api/index.ts';
import { api } from './api.ts';
import { useAutosave } from './autosave.ts';
import { useMessages } from './messages.ts';
import { useProject } from './project.ts';
import { useWorkbench } from './workbench.ts';

/** The open experiment. Every change goes through `edit`, which saves it. */
export const useExperiment = defineStore('experiment', () => {
  const project = useProject();
  const autosave = useAutosave();
  const workbench = useWorkbench();

  const current = shallowRef<Experiment>();
  /** `decomposition`, `history`, `notes`, or the kind of a study. */
  const tab = ref('decomposition');
  const id = computed(() => current.value?.id ?? 0);
  /** The part of a call's input that names the experiment. */
  const scope = computed(() => ({ ...project.scope, experiment: id.value }));
  let latestRequest = 0;

  function edit(fields: Partial<ExperimentFields>): void {
    if (!current.value) return;
    current.value = { ...current.value, ...fields };
    autosave.record(scope.value, fields);
  }

  function show(experiment: Experiment): void {
    latestRequest++;
    if (experiment.id !== id.value) tab.value = 'decomposition';
    current.value = { ...experiment, ...autosave.unsavedFields({ ...project.scope, experiment: experiment.id }) };
    workbench.view = 'experiment';
  }

  async function select(experiment: number): Promise<void> {
    const request = ++latestRequest;
    const chosen = { ...project.scope, experiment };
    await autosave.flushBriefly();
    const unsaved = autosave.unsavedFields(chosen);
    const loaded = await api.call('experiments.get', chosen);
    if (request === latestRequest) show({ ...loaded, ...unsaved });
  }

  /** Shows an experiment of the list, or the gallery if there is none. */
  async function selectOrGallery(experiment: { id: number } | undefined): Promise<void> {
    if (experiment) return select(experiment.id);
    current.value = undefined;
    workbench.view = 'gallery';
  }

  async function showAdded(experiment: Experiment): Promise<void> {
    show(experiment);
    project.search = '';
    await project.refresh();
  }

  async function create(fields: Partial<ExperimentFields>): Promise<void> {
    await showAdded(await api.call('experiments.create', { ...project.scope, fields }));
  }

  async function duplicate(): Promise<void> {
    await autosave.requireSaved();
    await showAdded(await api.call('experiments.duplicate', scope.value));
  }

  async function remove(): Promise<void> {
    const removed = scope.value;
    const text = `Deleted “${current.value?.title || 'Untitled'}”.`;
    const position = project.entries.findIndex((entry) => entry.id === removed.experiment);
    const neighbour = project.entries[position + 1] ?? project.entries[position - 1];
    await autosave.flush();
    await api.call('experiments.delete', removed);
    const undo = async (): Promise<void> => {
      await api.call('experiments.restore', removed);
      if (removed.project === project.scope.project) await showAdded(await api.call('experiments.get', removed));
    };
    const removal = { label: 'Remove for good…', run: () => (workbench.dialog = 'deleted') };
    useMessages().show({ text, actions: [{ label: 'Undo', run: undo }, removal] });
    await Promise.all([project.refresh(), selectOrGallery(neighbour)]);
  }

  /** Takes over what another process wrote, unless the user has edited the experiment in the meantime. */
  async function reload(): Promise<void> {
    const before = current.value;
    if (!before || autosave.dirty) return;
    const stored = await api.call('experiments.get', scope.value);
    if (current.value === before) current.value = stored;
  }

  api.on('project.changed', (event) => event.project === project.scope.project && void reload());

  return { current, tab, scope, edit, select, selectOrGallery, create, duplicate, remove };
});
