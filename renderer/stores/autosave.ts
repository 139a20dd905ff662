import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { ExperimentFields } from '../../main/api/index.ts';
import { api } from './api.ts';
import { messageOf } from './messages.ts';
import { useProject } from './project.ts';

export interface ExperimentScope {
  project: string;
  experiment: number;
}

interface Edit extends ExperimentScope {
  fields: Partial<ExperimentFields>;
}

const pauseMilliseconds = 300;

/** Edits on their way to the project file. One that cannot be saved is kept, and tried again with the next. */
export const useAutosave = defineStore('autosave', () => {
  const pending = new Map<string, Edit>();
  const dirty = ref(false);
  const problem = ref<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let writing = Promise.resolve();

  const keyOf = (scope: ExperimentScope): string => `${scope.project}/${scope.experiment}`;
  const unsavedFields = (scope: ExperimentScope): Edit['fields'] => pending.get(keyOf(scope))?.fields ?? {};

  function record(scope: ExperimentScope, fields: Edit['fields']): void {
    pending.set(keyOf(scope), { ...scope, fields: { ...unsavedFields(scope), ...fields } });
    dirty.value = true;
    timer ??= setTimeout(flush, pauseMilliseconds);
  }

  async function write(): Promise<void> {
    if (!pending.size) return;
    let failure: string | undefined;
    for (const [key, edit] of [...pending]) {
      try {
        await api.call('experiments.update', edit);
        if (pending.get(key) === edit) pending.delete(key);
      } catch (error) {
        failure = messageOf(error);
      }
    }
    problem.value = failure;
    dirty.value = pending.size > 0;
    if (!failure) void useProject().refresh();
  }

  /** Writes go one at a time, so an older one never lands on top of a newer. */
  function flush(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    return (writing = writing.then(write));
  }

  window.addEventListener('beforeunload', (event) => {
    for (const edit of pending.values()) void api.call('experiments.update', edit);
    // A browser then asks before it leaves. Electron would refuse to close, without a word.
    if (problem.value && api.host === 'browser') event.preventDefault();
  });

  return { dirty, problem, record, flush, unsavedFields };
});
