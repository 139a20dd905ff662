<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Run } from '../../main/api/index.ts';
import { parametersText } from '../../main/api/parameters.ts';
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
import { useRunFilter } from './run-filter.ts';
import { kindNames } from './words.ts';

defineProps<{ script: string }>();
const runs = useRuns();

const { search, kind, everything, rows, hidden, described } = useRunFilter();

const columns: TableColumn<Run>[] = [
  { id: 'id', label: 'Run', width: 'minmax(44px, 50px)', value: (run) => run.id },
  { id: 'date', label: 'Date', width: 'minmax(96px, 170px)', value: (run) => run.date },
  { id: 'subject', label: 'Subject', width: 'minmax(120px, 2fr)', value: (run) => described(run)?.subject ?? null },
  { id: 'parameters', label: 'Parameters', width: 'minmax(90px, 1fr)', value: (run) => parametersOf(run) || null },
  { id: 'outcome', label: 'Outcome', width: 'minmax(170px, 1fr)', value: (run) => run.status },
  { id: 'time', label: 'Time', width: 'minmax(64px, 80px)', numeric: true, value: (run) => run.seconds },
];

function parametersOf(run: Run): string {
  return parametersText(run, described(run)?.parameters);
}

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
  rows,
  (listed) =>
    (selectedId.value = (listed.find(({ id }) => id === selectedId.value) ?? listed[0])?.id ?? selectedId.value),
  { immediate: true },
);

/** Pins the selected run, and selects its neighbour so that there is a comparison at once. */
function compare(): void {
  const position = rows.value.findIndex((run) => run.id === selectedId.value);
  pinnedId.value = selectedId.value;
  selectedId.value = (rows.value[position + 1] ?? rows.value[position - 1]).id;
}
</script>

<template>
  <div v-if="runs.all.length" class="stack">
    <div class="row" role="search" aria-label="Filter of the runs">
      <input
        v-model="search"
        class="input filter"
        type="search"
        maxlength="1000"
        aria-label="Filter the runs"
        placeholder="Words in the script or the parameters"
      />
      <select v-model="kind" class="input" aria-label="Kind of run">
        <option :value="undefined">All kinds</option>
        <option v-for="(name, id) in kindNames" :key="id" :value="id">{{ name }}</option>
      </select>
      <label v-if="hidden" class="row muted">
        <input v-model="everything" type="checkbox" /> Also refused, cancelled and continued runs ({{ hidden }})
      </label>
    </div>
    <p v-if="!rows.length" class="muted" role="status">No run matches.</p>
    <DataTable
      v-else
      v-model:selected="selectedId"
      label="Runs"
      :rows="rows"
      :columns="columns"
      :row-key="(run) => run.id"
      :visible-rows="6"
      @open="runs.open"
    >
      <template #id="{ row }">{{ row.id }}</template>
      <template #subject="{ row }">
        <span v-if="row === pinned" class="badge accent">pinned</span>
        <span v-if="row.kind !== 'decomposition'" class="badge">{{ kindNames[row.kind] }}</span>
        <code class="truncate" :title="described(row)?.subject">{{ described(row)?.subject }}</code>
      </template>
      <template #parameters="{ row }"
        ><span :title="parametersOf(row)">{{ parametersOf(row) }}</span></template
      >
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
        <button class="button" :disabled="rows.length < 2" @click="compare">Compare</button>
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
.filter {
  width: 280px;
}

.badge + * {
  margin-left: 6px;
}

h2 {
  font-size: 13px;
  font-weight: 600;
}

h2 span {
  margin-left: 6px;
  font-weight: 400;
}
</style>
