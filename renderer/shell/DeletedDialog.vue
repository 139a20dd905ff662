<script setup lang="ts">
import { ref } from 'vue';
import { counted } from '../../engine/entries/basics.ts';
import type { DeletedExperiment } from '../../main/api/index.ts';
import { messageOf } from '../../main/api/message.ts';
import { formatDate } from '../components/format.ts';
import ModalDialog from '../components/ModalDialog.vue';
import { api } from '../stores/api.ts';
import { useAutosave } from '../stores/autosave.ts';
import { useLoaded } from '../stores/loaded.ts';
import { useProject } from '../stores/project.ts';

const emit = defineEmits<{ close: [] }>();
const project = useProject();
const changes = ref(0);
/** The experiments whose removal awaits a second click. */
const doomed = ref<DeletedExperiment[]>([]);
const { value: deleted, problem } = useLoaded(
  () => changes.value,
  () => api.call('experiments.deleted', project.scope),
  { keep: true },
);

async function change(work: Promise<unknown>): Promise<void> {
  try {
    await work;
    changes.value++;
    await project.refresh();
  } catch (error) {
    problem.value = messageOf(error);
  }
}

const restore = (experiment: number): Promise<void> =>
  change(api.call('experiments.restore', { ...project.scope, experiment }));

async function purge(): Promise<void> {
  const experiments = doomed.value.splice(0).map(({ id }) => id);
  for (const experiment of experiments) useAutosave().discard({ ...project.scope, experiment });
  await change(api.call('experiments.purge', { ...project.scope, experiments }));
}
</script>

<template>
  <ModalDialog title="Deleted experiments" @close="emit('close')">
    <template v-if="deleted?.experiments.length">
      <p class="muted">These are still in the project file, and in every copy that you save or mail.</p>
      <ul class="card deleted">
        <li v-for="entry in deleted.experiments" :key="entry.id" class="row">
          <div class="grow">
            <div class="truncate">{{ entry.title || 'Untitled' }}</div>
            <div class="muted small">{{ counted(entry.runs, 'run') }}, deleted {{ formatDate(entry.deletedAt) }}</div>
          </div>
          <button type="button" class="button quiet" @click="restore(entry.id)">Restore</button>
          <button type="button" class="button quiet" @click="doomed = [entry]">Remove…</button>
        </li>
      </ul>
      <p v-if="doomed.length" class="notice warn row" role="alert">
        <span class="grow">
          {{ doomed.length > 1 ? `All ${doomed.length} experiments` : `“${doomed[0].title || 'Untitled'}”` }} and the
          history will be erased. This cannot be undone.
        </span>
        <button type="button" class="button" @click="purge">Remove for good</button>
      </p>
      <p v-else>
        <button type="button" class="button" @click="doomed = [...deleted.experiments]">Remove all…</button>
      </p>
    </template>
    <p v-else-if="deleted" role="status">The project file holds no deleted experiments.</p>
    <p v-for="path in deleted?.backups" :key="path" class="muted small backup">
      The backup {{ path }} keeps all that the project held before its upgrade.
    </p>
    <p v-if="problem" class="notice bad" role="alert">{{ problem }}</p>
  </ModalDialog>
</template>

<style scoped>
.deleted {
  max-height: 300px;
  margin: 0;
  padding: 4px;
  overflow: auto;
}

.deleted li {
  padding: 6px 0 6px 8px;
}

.backup {
  overflow-wrap: anywhere;
}
</style>
