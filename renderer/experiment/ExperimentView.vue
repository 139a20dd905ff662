<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { Experiment } from '../../main/api/index.ts';
import { namedParts } from '../../main/api/outcomes.ts';
import AppIcon from '../components/AppIcon.vue';
import TabStrip from '../components/TabStrip.vue';
import ScriptEditor from '../editor/ScriptEditor.vue';
import { dataFormats, studyTabs } from '../extensions.ts';
import ScriptForm from '../form/ScriptForm.vue';
import HistoryTab from '../history/HistoryTab.vue';
import { sameScript } from '../history/scripts.ts';
import { provideContinuing } from '../notebook/continuing.ts';
import SessionExport from '../notebook/SessionExport.vue';
import SessionTab from '../notebook/SessionTab.vue';
import { useSession } from '../notebook/shown-session.ts';
import StatementOutput from '../notebook/StatementOutput.vue';
import ExportActions from '../result/ExportActions.vue';
import { provideSessionNames } from '../result/names.ts';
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
const session = useSession();
const book = provideSessionNames(() => (session.shown.value ? namedParts(session.shown.value.transcript) : []));
provideContinuing(session, (line) => editor.value?.goToLine(line));
const placed = computed(() => (experiment.tab === 'decomposition' ? session.placed.value : []));
const outputs = computed(() => placed.value.map(({ index, line }) => ({ line, slot: `output-${index}` })));
const refusal = computed(() => {
  const failed = session.run.value?.failure;
  if (!failed) return (current.value && run.value?.failure) || undefined;
  return session.placed.value.some(
    ({ entry, line, isStale }) => entry.error && !isStale && line === (entry.place.endLine ?? entry.place.line),
  )
    ? failed
    : undefined;
});
// Formulas are typeset a moment after they come.
watch(session.shown, () => setTimeout(() => editor.value?.follow(), 150), { flush: 'post' });

const tabs = computed(() => [
  { id: 'decomposition', label: session.run.value ? 'Session' : 'Result' },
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
    <div class="card input-card" :class="{ data: format, notebook: placed.length > 0 }">
      <ScriptEditor
        ref="editor"
        class="grow editor"
        :model-value="fields.script"
        :plain="!!format"
        :refusal="refusal"
        :outputs="outputs"
        @update:model-value="type"
        @step="editor?.goToLine(session.step($event))"
      >
        <template v-if="session.shown.value">
          <StatementOutput
            v-for="{ index, entry, isStale } in placed"
            :key="index"
            v-bind="{ slot: `output-${index}` }"
            :run="session.shown.value.run"
            :entry="entry"
            :stale="isStale"
          />
        </template>
      </ScriptEditor>
      <div v-if="format?.options" class="aside"><component :is="format.options" /></div>
      <ScriptForm v-show="formShown && !format" class="aside" @write="experiment.edit({ script: $event })" />
    </div>
    <TabStrip v-model="experiment.tab" label="Experiment" :tabs="tabs">
      <template #aside>
        <SessionExport
          v-if="experiment.tab === 'decomposition' && session.run.value && session.shown.value"
          :transcript="session.shown.value.transcript"
          :book="book"
        />
        <ExportActions
          v-else-if="experiment.tab === 'decomposition' && outcome"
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
      <SessionTab
        v-else-if="session.run.value"
        :run="session.run.value"
        :session="session"
        @reveal="editor?.reveal($event)"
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

/* The page scrolls, and not the editor within it. */
.notebook {
  --editor-height: none;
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
