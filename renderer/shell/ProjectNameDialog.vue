<script setup lang="ts">
import { ref } from 'vue';
import { messageOf } from '../../main/api/message.ts';
import ModalDialog from '../components/ModalDialog.vue';
import { useProject } from '../stores/project.ts';
import { copyProject, createProject, renameProject } from './projects.ts';

const props = defineProps<{ purpose: 'new' | 'rename' | 'copy' }>();
const emit = defineEmits<{ close: [] }>();

const currentName = useProject().current?.name ?? '';
const { title, action, suggestion, apply } = {
  new: { title: 'New project', action: 'Create', suggestion: '', apply: createProject },
  rename: { title: 'Rename the project', action: 'Rename', suggestion: currentName, apply: renameProject },
  copy: { title: 'Save a copy', action: 'Save', suggestion: `${currentName} copy`, apply: copyProject },
}[props.purpose];
const name = ref(suggestion);
const problem = ref<string>();

async function submit(): Promise<void> {
  await apply(name.value).then(
    () => emit('close'),
    (error) => (problem.value = messageOf(error)),
  );
}
</script>

<template>
  <ModalDialog :title="title" :action="action" @submit="submit" @close="emit('close')">
    <label class="field">
      <span>Name</span>
      <input v-model.trim="name" class="input" required maxlength="200" />
    </label>
    <p v-if="problem" class="notice bad" role="alert">{{ problem }}</p>
    <p v-else class="muted small">A project is one .summands file, which you can copy or mail.</p>
  </ModalDialog>
</template>
