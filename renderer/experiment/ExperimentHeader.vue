<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Experiment } from '../../main/api/index.ts';
import ActionMenu from '../components/ActionMenu.vue';
import AppIcon from '../components/AppIcon.vue';
import { fileName } from '../components/file-name.ts';
import IconButton from '../components/IconButton.vue';
import { menuItem, perform } from '../shell/commands.ts';
import { api } from '../stores/api.ts';
import { useAutosave } from '../stores/autosave.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useProject } from '../stores/project.ts';
import RunOptions from './RunOptions.vue';
import TagList from './TagList.vue';

const { fields, extension } = defineProps<{ fields: Experiment; extension: string }>();
const experiment = useExperiment();
const project = useProject();
const autosave = useAutosave();
const choosingOptions = ref(false);

const menu = computed(() => {
  const position = project.entries.findIndex((entry) => entry.id === fields.id);
  const move = (label: string, to: number): { label: string; disabled: boolean; run: () => unknown } => ({
    label,
    disabled: position < 0 || !project.entries[to],
    run: () => project.move(fields.id, to),
  });
  return [
    [
      menuItem('duplicate-experiment'),
      { label: 'Save the script…', run: () => api.saveFile(fileName(fields.title, extension), fields.script) },
    ],
    [move('Move up', position - 1), move('Move down', position + 1)],
    [menuItem('delete-experiment')],
  ];
});
</script>

<template>
  <header>
    <div class="row">
      <h1 class="grow page-title">
        <input
          :value="fields.title"
          aria-label="Title"
          placeholder="Untitled"
          maxlength="1000"
          @input="experiment.edit({ title: ($event.target as HTMLInputElement).value })"
        />
      </h1>
      <span class="muted small saved">{{ autosave.problem ? 'Not saved' : autosave.dirty ? 'Saving…' : 'Saved' }}</span>
      <ActionMenu :groups="menu"><IconButton icon="more" label="Experiment actions" /></ActionMenu>
      <slot />
      <button class="button" @click="choosingOptions = true">
        <AppIcon name="settings" /> <span class="roomy">Options</span>
        <span v-if="fields.options.seed" class="muted small">seed {{ fields.options.seed }}</span>
      </button>
      <button class="button primary" @click="perform('run')">
        <AppIcon name="play" :size="12" /> Run <kbd aria-hidden="true">{{ menuItem('run').hint }}</kbd>
      </button>
    </div>
    <TagList :model-value="fields.tags" @update:model-value="experiment.edit({ tags: $event })" />
    <RunOptions
      v-if="choosingOptions"
      :model-value="fields.options"
      @update:model-value="experiment.edit({ options: $event })"
      @close="choosingOptions = false"
    />
  </header>
</template>

<style scoped>
header {
  flex: none;
  padding: 14px var(--gutter) 10px;
  /* The same gutter as the page below, so that their right edges agree. */
  overflow: hidden;
  scrollbar-gutter: stable;
}

h1 input {
  width: 100%;
  margin-left: -6px;
  padding: 2px 6px 0;
  border: 0;
  border-radius: var(--radius);
  background: none;
  font-size: 23px;
  text-overflow: ellipsis;
}

h1 input:hover {
  background: var(--hover);
}

.saved {
  width: 60px;
  text-align: right;
}

kbd {
  margin-left: 2px;
  font: 11px var(--sans);
  opacity: 0.85;
}

@media (width < 960px) {
  kbd {
    display: none;
  }
}
</style>
