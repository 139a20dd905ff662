<script setup lang="ts">
import { computed, reactive, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { attempt, type Sweep, type SweepRange } from '../../engine/entries/basics.ts';
import { familyTable, sweepNames, sweepSentence } from '../../engine/entries/formats.ts';
import { integerVariables, parseValues } from '../../engine/entries/syntax.ts';
import type { Run, RunInput } from '../../main/api/index.ts';
import { sweepRequest } from '../../main/api/studies.ts';
import ActionMenu from '../components/ActionMenu.vue';
import EmptyState from '../components/EmptyState.vue';
import CellResult from '../result/CellResult.vue';
import { useStudyNames } from '../result/names.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useRuns } from '../stores/runs.ts';
import ReportBlocks from './ReportBlocks.vue';
import { onShownRequest, useShownStudy } from './shown-study.ts';
import { mergeJobArray, saveJobArray } from './slurm.ts';
import StudyFrame from './StudyFrame.vue';
import { useLiveCells } from './sweep-cells.ts';
import { cellName, finishedGrid, liveCell } from './sweep-grid.ts';
import SweepGrid from './SweepGrid.vue';
import SweepPlot from './SweepPlot.vue';

const props = defineProps<{ run: Run | undefined }>();
const [experiment, runs] = [useExperiment(), useRuns()];
const { study, problem } = useShownStudy<Sweep>(() => props.run);
const given = useStudyNames(() => study.value);
const live = useLiveCells(() => props.run);
const typed = reactive(new Map<string, string>());
const timeout = ref<number | ''>('');
const shownRanges = shallowRef<SweepRange[]>([]);

const variables = computed(() => {
  const found = attempt(() => integerVariables(experiment.current?.script ?? ''));
  return Array.isArray(found) ? found : [];
});
const cells = computed(() =>
  study.value
    ? finishedGrid(study.value, given.value)
    : [...live.values()].sort((a, b) => a.index - b.index).map(liveCell),
);

onShownRequest(
  () => props.run,
  (request) => {
    const { ranges = [], timeoutSeconds } = sweepRequest.safeParse(request).data ?? {};
    shownRanges.value = ranges;
    timeout.value = timeoutSeconds ?? '';
    for (const { variable, values } of ranges) if (!typed.has(variable)) typed.set(variable, values.join(', '));
  },
);

function request(): RunInput['request'] {
  const ranges = variables.value.flatMap(({ name }) => {
    const text = typed.get(name)?.trim();
    return text ? [{ variable: name, values: parseValues(text) }] : [];
  });
  return { ranges, ...(timeout.value ? { timeoutSeconds: timeout.value } : {}) };
}

/** What came of the last thing that was done for a cluster. */
const advice = shallowRef<string[]>([]);
const cluster = computed(() => [
  [
    {
      label: 'Save a job array…',
      hint: '.zip',
      disabled: !variables.value.length,
      run: async () => (advice.value = await saveJobArray(request())),
    },
    { label: 'Merge its results…', hint: '.zip', run: async () => (advice.value = await mergeJobArray()) },
  ],
]);

function start(): Promise<void> {
  advice.value = [];
  return runs.start({ kind: 'sweep', request: request() });
}

const opened = ref<number>();
const ranges = computed(() => study.value?.ranges ?? shownRanges.value);
const openedCell = computed(() => cells.value.find(({ index, summands }) => index === opened.value && summands));
const detail = useTemplateRef('detail');
watch(detail, (element) => element?.scrollIntoView({ block: 'nearest' }));
</script>

<template>
  <StudyFrame :run="run" :study="study" :problem="problem" @start="start">
    <template #controls>
      <label v-for="{ name, value } in variables" :key="name" class="field">
        <span>Values of {{ name }}</span>
        <input
          class="input"
          :value="typed.get(name)"
          :placeholder="String(value)"
          spellcheck="false"
          @input="typed.set(name, ($event.target as HTMLInputElement).value)"
        />
      </label>
      <label class="field">
        <span>Seconds for each cell</span>
        <input v-model.number="timeout" class="input" type="number" min="0" step="any" placeholder="No limit" />
      </label>
      <button class="button primary" :disabled="!variables.length">Sweep</button>
      <ActionMenu :groups="cluster"><button type="button" class="button">Slurm</button></ActionMenu>
      <button v-if="run?.status === 'cancelled'" type="button" class="button" @click="runs.resume(run)">Resume</button>
    </template>
    <template #empty>
      <EmptyState title="Run the script over ranges of its integers">
        Give an integer a name, as in <code>p = 7</code>. Then list its values, such as <code>1..4</code>,
        <code>primes 5..31</code> or <code>2, 3, 10</code>.
      </EmptyState>
    </template>
    <p v-if="advice.length" class="notice accent" role="status">{{ advice.join(' ') }}</p>
    <template v-if="run && cells.length && ranges.length === cells[0].values.length">
      <SweepGrid v-model="opened" :ranges="ranges" :cells="cells" />
      <section v-if="openedCell" ref="detail" class="card detail" aria-label="Result of the cell">
        <CellResult :run="run" :cell="openedCell.index">
          <h2 class="name">{{ cellName(ranges, openedCell.values) }}</h2>
          <button class="link" @click="opened = undefined">Close</button>
        </CellResult>
      </section>
      <p v-if="study" class="prose">{{ sweepSentence(study) }} A click on a cell opens its result.</p>
      <div class="result-columns">
        <SweepPlot v-model="opened" :ranges="ranges" :cells="cells" />
        <div v-if="study?.rings.length"><ReportBlocks :blocks="[familyTable(study, sweepNames(study, given))]" /></div>
      </div>
    </template>
  </StudyFrame>
</template>

<style scoped>
.detail {
  min-height: 320px;
  padding: 10px 16px 14px;
}

.name {
  font-size: 13px;
  font-weight: 600;
}
</style>
