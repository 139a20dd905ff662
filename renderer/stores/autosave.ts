import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { ExperimentFields } from '../../main/api/index.ts';
import { messageOf } from '../../main/api/message.ts';
import { api } from './api.ts';
import { useProject } from './project.ts';
import { useWorkbench } from './workbench.ts';

export interface ExperimentScope {
  project: string;
  experiment: number;
}

interface Edit extends ExperimentScope {
  fields: Partial<ExperimentFields>;
}

const pauseMilliseconds = 300;
const retryMilliseconds = 5000;
/** How long the window holds anything up for a write, which a lock may keep waiting. */
const briefMilliseconds = 1000;
/** A request outlives its page only if it is small. */
const partingLength = 15_000;

/** Edits on their way to the project file. One that cannot be saved is kept, and tried again. */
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
    if (problem.value) cancelTimer();
    timer ??= setTimeout(flush, pauseMilliseconds);
  }

  function cancelTimer(): void {
    clearTimeout(timer);
    timer = undefined;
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
    if (failure) timer ??= setTimeout(flush, retryMilliseconds);
    else void useProject().refresh();
  }

  /** Writes go one at a time, so an older one never lands on top of a newer. */
  function flush(): Promise<void> {
    cancelTimer();
    return (writing = writing.then(write));
  }

  /** For what can go on without the write. Edits that are still on their way stay here, and are shown. */
  function flushBriefly(): Promise<unknown> {
    const patience = useWorkbench().waitsForLock ? 0 : briefMilliseconds;
    return Promise.race([flush(), new Promise((resume) => setTimeout(resume, patience))]);
  }

  /** For what reads the experiments from the file, and would leave the latest edits out. */
  async function requireSaved(): Promise<void> {
    await flush();
    if (problem.value) throw new Error(`Your latest edits are not saved yet. ${problem.value}`);
  }

  function discard(scope: ExperimentScope): void {
    pending.delete(keyOf(scope));
    dirty.value = pending.size > 0;
    if (!dirty.value) problem.value = undefined;
  }

  api.on('closing', async () => {
    await flushBriefly();
    await api.call('app.unsavedEdits', { experiments: pending.size });
  });

  window.addEventListener('beforeunload', (event) => {
    const edits = [...pending.values()];
    for (const edit of edits) api.post('experiments.update', edit);
    const doubtful = problem.value || useWorkbench().waitsForLock || JSON.stringify(edits).length > partingLength;
    // A browser then asks before it leaves. The desktop has asked already.
    if (edits.length > 0 && doubtful && api.host === 'browser') event.preventDefault();
  });

  return { dirty, problem, record, flush, flushBriefly, requireSaved, discard, unsavedFields };
});
