<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { Experiment } from '../../main/api/index.ts';
import AppIcon from '../components/AppIcon.vue';
import TabStrip from '../components/TabStrip.vue';
import ScriptEditor from '../editor/ScriptEditor.vue';
import { dataFormats, studyTabs } from '../extensions.ts';
import ScriptForm from '../form/ScriptForm.vue';
import HistoryTab from '../history/HistoryTab.vue';
import { sameScript } from '../history/scripts.ts';
import ExportActions from '../result/ExportActions.vue';
import ResultTab from '../result/ResultTab.vue';
import { useShownRun } from '../result/shown-run.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useRuns } from '../stores/runs.ts';
import ExperimentHeader from './ExperimentHeader.vue';
import NotesTab from './NotesTab.vue';

const { fields } = defineProps<{ fields: Experiment }>();
const experiment = useExperiment();
const runs = useRuns();
const editor = useTemplateRef('editor');
const scrolled = ref(false);
const formShown = ref(!fields.script);

const { run, script, outcome, problem } = useShownRun();
const current = computed(() => script.value !== undefined && sameScript(script.value, fields.script));
const format = computed(() => dataFormats.find((candidate) => candidate.matches(fields.script)));
const study = computed(() => studyTabs.find((tab) => tab.id === experiment.tab));
const tabs = computed(() => [
  { id: 'decomposition', label: 'Result' },
  ...studyTabs.filter(({ id }) => format.value?.studies.includes(id) ?? true),
  { id: 'history', label: 'History', count: runs.all.length },
  { id: 'notes', label: 'Notes' },
]);

// The form opens for an empty experiment. It gives way to a script that is typed, and to any run.
watch(
  () => runs.all[0]?.id,
  () => (formShown.value = false),
);

function type(script: string): void {
  if (script !== fields.script) formShown.value = false;
  experiment.edit({ script });
}
</script>

<template>
  <ExperimentHeader :fields="fields" :extension="format?.extensions[0] ?? 'm2'">
    <button v-if="!format" class="button" :aria-pressed="formShown" @click="formShown = !formShown">
      <AppIcon name="form" /> <span class="roomy">Form</span>
    </button>
  </ExperimentHeader>
  <div class="page" :class="{ scrolled }" @scroll.passive="scrolled = ($event.target as Element).scrollTop > 0">
    <div class="card input-card" :class="{ data: format }">
      <ScriptEditor
        ref="editor"
        class="grow editor"
        :model-value="fields.script"
        :plain="!!format"
        :refusal="(current && run?.failure) || undefined"
        @update:model-value="type"
      />
      <div v-if="format?.options" class="aside"><component :is="format.options" /></div>
      <ScriptForm v-show="formShown && !format" class="aside" @write="experiment.edit({ script: $event })" />
    </div>
    <TabStrip v-model="experiment.tab" label="Experiment" :tabs="tabs">
      <template #aside>
        <ExportActions
          v-if="experiment.tab === 'decomposition' && outcome"
          :result="outcome.result"
          :run="outcome.run"
        />
      </template>
      <component :is="study.component" v-if="study" :run="runs.shown(study.id)" />
      <HistoryTab v-else-if="experiment.tab === 'history'" :script="fields.script" />
      <NotesTab
        v-else-if="experiment.tab === 'notes'"
        :model-value="fields.notes"
        @update:model-value="experiment.edit({ notes: $event })"
      />
      <ResultTab
        v-else
        :run="run"
        :outcome="outcome"
        :problem="problem"
        :changed="script !== undefined && !current"
        @reveal="editor?.reveal($event)"
      />
    </TabStrip>
  </div>
</template>

<style scoped>
.page {
  padding-top: 0;
  border-top: 1px solid transparent;
  scrollbar-gutter: stable;
}

.scrolled {
  border-color: var(--line);
}

.input-card {
  --editor-height: 42vh;

  display: flex;
  margin-bottom: 6px;
  background: var(--well);
}

/* A data file is seldom read, and its pictures need the room. */
.data {
  --editor-height: 140px;
}

.input-card:has(.editor:focus-within) {
  border-color: var(--accent);
}

.aside {
  flex: 0 0 430px;
  border-left: 1px solid var(--line);
}

@media (width < 1080px) {
  .input-card {
    display: block;
  }

  .aside {
    border-top: 1px solid var(--line);
    border-left: 0;
  }
}
</style>
