<script setup lang="ts">
import { computed } from 'vue';
import { messageOf } from '../../main/api/message.ts';
import { formatDate } from '../components/format.ts';
import ModalDialog from '../components/ModalDialog.vue';
import { api } from '../stores/api.ts';
import { useLoaded } from '../stores/loaded.ts';
import { openProject } from './projects.ts';

const emit = defineEmits<{ close: [] }>();
const { value: projects, problem } = useLoaded(
  () => null,
  () => api.call('projects.list', {}),
);

const folder = computed(() => projects.value?.[0]?.path.replace(/[/\\][^/\\]*$/, ''));

async function open(path: string): Promise<void> {
  await openProject(path).then(
    () => emit('close'),
    (error) => (problem.value = messageOf(error)),
  );
}
</script>

<template>
  <ModalDialog title="Open a project" @close="emit('close')">
    <div v-if="projects?.length" class="card projects">
      <button
        v-for="entry in projects"
        :key="entry.path"
        type="button"
        class="row"
        :title="entry.path"
        @click="open(entry.path)"
      >
        <span class="grow truncate">{{ entry.name }}</span>
        <span class="muted small">{{ formatDate(entry.modifiedAt) }}</span>
      </button>
    </div>
    <p v-if="problem" class="notice bad" role="alert">{{ problem }}</p>
    <p v-else class="muted small">
      To open any other project, put its file in the folder that is being served<template v-if="folder"
        >: <code class="folder">{{ folder }}</code></template
      >
    </p>
  </ModalDialog>
</template>

<style scoped>
.projects {
  max-height: 300px;
  padding: 4px;
  overflow: auto;
}

.folder {
  overflow-wrap: anywhere;
}

.projects button {
  width: 100%;
  padding: 6px 8px;
  border-radius: 4px;
}

.projects button:hover {
  background: var(--accent-wash);
}
</style>
