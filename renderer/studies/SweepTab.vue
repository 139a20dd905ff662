<script setup lang="ts">
import { computed, reactive, ref, shallowRef } from 'vue';
import { attempt, type Sweep, type SweepRange } from '../../engine/entries/basics.ts';
import { familyTable, sweepNames, sweepSentence } from '../../engine/entries/formats.ts';
import { integerVariables, parseValues } from '../../engine/entries/syntax.ts';
import type { Run } from '../../main/api/index.ts';
import { sweepRequest } from '../../main/api/studies.ts';
import EmptyState from '../components/EmptyState.vue';
import { useExperiment } from '../stores/experiment.ts';
import { useRuns } from '../stores/runs.ts';
import ReportBlocks from './ReportBlocks.vue';
import { onShownRequest, useShownStudy } from './shown-study.ts';
import StudyFrame from './StudyFrame.vue';
import { useLiveCells } from './sweep-cells.ts';
import { finishedGrid, liveCell } from './sweep-grid.ts';
import SweepGrid from './SweepGrid.vue';

const props = defineProps<{ run: Run | undefined }>();
const [experiment, runs] = [useExperiment(), useRuns()];
const { study, problem } = useShownStudy<Sweep>(() => props.run);
const live = useLiveCells(() => props.run);
const typed = reactive(new Map<string, string>());
const timeout = ref<number | ''>('');
const shownRanges = shallowRef<SweepRange[]>([]);

const variables = computed(() => {
  const found = attempt(() => integerVariables(experiment.current?.script ?? ''));
  return Array.isArray(found) ? found : [];
});
const cells = computed(() =>
  study.value ? finishedGrid(study.value) : [...live.values()].sort((a, b) => a.index - b.index).map(liveCell),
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

async function start(): Promise<void> {
  const ranges = variables.value.flatMap(({ name }) => {
    const text = typed.get(name)?.trim();
    return text ? [{ variable: name, values: parseValues(text) }] : [];
  });
  await runs.start({ kind: 'sweep', request: { ranges, ...(timeout.value ? { timeoutSeconds: timeout.value } : {}) } });
}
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
      <button v-if="run?.status === 'cancelled'" type="button" class="button" @click="runs.resume(run)">Resume</button>
    </template>
    <template #empty>
      <EmptyState title="Run the script over ranges of its integers">
        Give an integer a name, as in <code>p = 7</code>. Then list its values, such as <code>1..4</code>,
        <code>primes 5..31</code> or <code>2, 3, 10</code>.
      </EmptyState>
    </template>
    <SweepGrid v-if="run && cells.length" :ranges="study?.ranges ?? shownRanges" :cells="cells" />
    <template v-if="study">
      <p class="prose">{{ sweepSentence(study) }}</p>
      <ReportBlocks v-if="study.rings.length" :blocks="[familyTable(study, sweepNames(study))]" />
    </template>
  </StudyFrame>
</template>
