<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { lastIterate, withRowAt, type IterateStudy } from '../../engine/entries/basics.ts';
import { iterateConclusions, iterateNames, pushforwardFormulas } from '../../engine/entries/formats.ts';
import type { Run } from '../../main/api/index.ts';
import { iteratesRequest } from '../../main/api/studies.ts';
import EmptyState from '../components/EmptyState.vue';
import { useRuns } from '../stores/runs.ts';
import ClassDetail from './ClassDetail.vue';
import GrowthPlot from './GrowthPlot.vue';
import IterateGraph from './IterateGraph.vue';
import IterateTable from './IterateTable.vue';
import ReportBlocks from './ReportBlocks.vue';
import { onShownRequest, useShownStudy } from './shown-study.ts';
import StudyFrame from './StudyFrame.vue';

const props = defineProps<{ run: Run | undefined }>();
const runs = useRuns();
const { study, problem } = useShownStudy<IterateStudy>(() => props.run);
const names = computed(() => (study.value ? iterateNames(study.value) : []));
const depth = ref(3);
const further = ref<number | ''>('');
const selected = ref<number>();

onShownRequest(
  () => props.run,
  (request) => (depth.value = iteratesRequest.safeParse(request).data?.depth ?? depth.value),
);
watch(study, () => (selected.value = undefined));

const rows = computed(() => {
  if (!study.value) return [];
  const e = Number(further.value);
  return withRowAt(study.value, Number.isInteger(e) && e <= lastIterate ? e : 0).rows.slice(1);
});
</script>

<template>
  <StudyFrame
    :run="run"
    :study="study"
    :problem="problem"
    @start="runs.start({ kind: 'iterates', request: { depth } })"
  >
    <template #controls>
      <label class="field">
        <span>Up to e</span>
        <input v-model.number="depth" class="input short" type="number" min="1" max="100" required />
      </label>
      <button class="button primary">Follow the iterates</button>
    </template>
    <template #empty>
      <EmptyState title="Follow the summands through Frobenius">
        End the script with a ring, a module or a sheaf in positive characteristic, or with its Frobenius pushforward.
      </EmptyState>
    </template>
    <template v-if="study">
      <ReportBlocks :blocks="iterateConclusions(study)" />
      <IterateTable v-model="selected" :study="study" :rows="rows" :names="names" />
      <label v-if="study.closed" class="row muted">
        Also show the multiplicities for e =
        <input v-model.number="further" class="input short" type="number" min="1" :max="lastIterate" />
      </label>
      <ClassDetail v-if="selected !== undefined" :summand="study.classes[selected]" :name="names[selected]" />
      <div class="result-columns">
        <section>
          <h2 class="heading">Graph of the classes</h2>
          <IterateGraph v-model="selected" :study="study" :names="names" />
        </section>
        <section class="stack">
          <h2 class="heading">Their pushforwards</h2>
          <ReportBlocks :blocks="pushforwardFormulas(study, names)" />
        </section>
        <template v-if="study.rows[0].hilbertKunz !== undefined">
          <GrowthPlot title="F-splitting numbers" :values="study.rows.map((row) => row.splittingNumber)" />
          <GrowthPlot title="Hilbert-Kunz function" :values="study.rows.map((row) => row.hilbertKunz)" />
        </template>
      </div>
      <p v-for="note in study.notes" :key="note" class="notice">{{ note }}</p>
    </template>
  </StudyFrame>
</template>
