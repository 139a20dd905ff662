<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Run } from '../../main/api/index.ts';
import DataTable from '../components/DataTable.vue';
import EmptyState from '../components/EmptyState.vue';
import { formatDate, formatSeconds } from '../components/format.ts';
import type { TableColumn } from '../components/table.ts';
import { useLoaded } from '../stores/loaded.ts';
import { useRuns } from '../stores/runs.ts';
import RunComparison from './RunComparison.vue';
import RunOutcome from './RunOutcome.vue';
import ScriptDiff from './ScriptDiff.vue';
import { restore } from './restore.ts';
import { kindNames } from './words.ts';

defineProps<{ script: string }>();
const runs = useRuns();

const columns: TableColumn<Run>[] = [
  { id: 'id', label: 'Run', width: 'minmax(44px, 110px)', value: (run) => run.id },
  { id: 'date', label: 'Date', width: 'minmax(96px, 190px)', value: (run) => run.date },
  { id: 'kind', label: 'Kind', width: 'minmax(0, 120px)', value: (run) => kindNames[run.kind] },
  { id: 'outcome', label: 'Outcome', width: 'minmax(170px, 2fr)', value: (run) => run.status },
  { id: 'field', label: 'Field', width: 'minmax(60px, 1fr)', value: (run) => run.digest?.field ?? null },
  { id: 'seed', label: 'Seed', width: '52px', numeric: true, value: (run) => run.seed },
  { id: 'time', label: 'Time', width: 'minmax(64px, 90px)', numeric: true, value: (run) => run.seconds },
];

const selectedId = ref(runs.opened);
/** The run that the selected one is compared with. */
const pinnedId = ref<number>();
const selected = computed(() => runs.all.find((run) => run.id === selectedId.value));
const pinned = computed(() => runs.all.find((run) => run.id === pinnedId.value));
const { value: input, problem } = useLoaded(
  () => selected.value?.id,
  () => selected.value && runs.inputOf(selected.value),
  { keep: true },
);

watch(
  () => runs.all[0],
  (latest) => (selectedId.value ??= latest?.id),
  { immediate: true },
);

/** Pins the selected run, and selects its neighbour so that there is a comparison at once. */
function compare(): void {
  const position = runs.all.findIndex((run) => run.id === selectedId.value);
  pinnedId.value = selectedId.value;
  selectedId.value = (runs.all[position + 1] ?? runs.all[position - 1]).id;
}
</script>

<template>
  <div v-if="runs.all.length" class="stack">
    <DataTable
      v-model:selected="selectedId"
      label="Runs"
      :rows="runs.all"
      :columns="columns"
      :row-key="(run) => run.id"
      :visible-rows="6"
      @open="runs.open"
    >
      <template #id="{ row }">{{ row.id }} <span v-if="row === pinned" class="badge accent">pinned</span></template>
      <template #date="{ row }">{{ formatDate(row.date) }}</template>
      <template #outcome="{ row }">
        <RunOutcome :run="row" /> <span v-if="row.digest?.cached" class="badge">cached</span>
      </template>
      <template #time="{ row }">{{ row.seconds === null ? '–' : formatSeconds(row.seconds) }}</template>
    </DataTable>
    <template v-if="selected && pinned">
      <div class="row">
        <h2 class="grow">
          {{ selected === pinned ? 'Select a run to compare with' : `Run ${selected.id} beside` }} run {{ pinned.id }}
        </h2>
        <button class="button" @click="pinnedId = undefined">Stop comparing</button>
      </div>
      <RunComparison
        v-if="selected !== pinned"
        :pair="selected.id < pinned.id ? [selected, pinned] : [pinned, selected]"
      />
    </template>
    <template v-else-if="selected">
      <div class="row">
        <h2 class="grow">
          Run {{ selected.id }} <span class="muted small">Summands {{ selected.version }}</span>
        </h2>
        <button class="button" :disabled="runs.all.length < 2" @click="compare">Compare</button>
        <button class="button" @click="restore(selected)">Restore its script</button>
        <button class="button" @click="runs.repeat(selected)">Repeat</button>
        <button class="button" @click="runs.open(selected)">Open</button>
      </div>
      <p v-if="problem" class="notice bad" role="alert">{{ problem }}</p>
      <ScriptDiff
        v-else-if="input"
        :from="input.script"
        :to="script"
        :from-label="`run ${selected.id}`"
        to-label="the editor"
      />
    </template>
  </div>
  <EmptyState v-else-if="!runs.loading" title="No runs yet" icon="history">
    Every run is kept here with its script and its result, also those that fail or are cancelled.
  </EmptyState>
</template>

<style scoped>
h2 {
  font-size: 13px;
  font-weight: 600;
}

h2 span {
  margin-left: 6px;
  font-weight: 400;
}
</style>
