<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { lastIterate, withRowAt, type IterateStudy } from '../../engine/entries/basics.ts';
import { iterateConclusions, iterateNames, pushforwardFormulas } from '../../engine/entries/formats.ts';
import type { Run } from '../../main/api/index.ts';
import { iteratesRequest, type IteratePause } from '../../main/api/studies.ts';
import EmptyState from '../components/EmptyState.vue';
import { useStudyNames } from '../result/names.ts';
import RankNote from '../result/RankNote.vue';
import { isActive, useRuns } from '../stores/runs.ts';
import ClassDetail from './ClassDetail.vue';
import GrowthPlot from './GrowthPlot.vue';
import IterateGraph from './IterateGraph.vue';
import IterateTable from './IterateTable.vue';
import ReportBlocks from './ReportBlocks.vue';
import { onShownRequest, useShownStudy } from './shown-study.ts';
import StudyFrame from './StudyFrame.vue';

const props = defineProps<{ run: Run | undefined }>();
const runs = useRuns();
const { study, problem } = useShownStudy<IterateStudy & IteratePause>(() => props.run);
const given = useStudyNames(() => study.value);
const names = computed(() => (study.value ? iterateNames(study.value, given.value) : []));
const depth = ref(3);
const further = ref<number | ''>('');
const selected = ref<number>();

onShownRequest(
  () => props.run,
  (request) => (depth.value = iteratesRequest.safeParse(request).data?.depth ?? depth.value),
);
watch(
  () => props.run?.id,
  () => (selected.value = undefined),
);

const nextIterate = computed(() => study.value?.rows.length ?? 1);
const wait = computed(() => {
  const seconds = study.value?.pause?.seconds ?? 0;
  return seconds < 120 ? 'a minute or so' : seconds < 1800 ? 'several minutes' : 'an hour or more, and much memory';
});

/** A long iterate past `agreed` is not begun without a question. */
function start(agreed: number): Promise<void> {
  const request = { depth: Math.max(agreed, depth.value), askAfter: agreed };
  return runs.start({
    kind: 'iterates',
    request,
    ...(agreed > 0 && { script: study.value?.script, options: props.run?.options }),
  });
}

const rows = computed(() => {
  if (!study.value) return [];
  const e = Number(further.value);
  return withRowAt(study.value, Number.isInteger(e) && e <= lastIterate ? e : 0).rows.slice(1);
});
</script>

<template>
  <StudyFrame :run="run" :study="study" :problem="problem" @start="start(0)">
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
      <p v-if="study.pause" class="notice accent row" role="status">
        <span class="grow">
          <strong>The next iterate may be long.</strong> By the sizes so far, e = {{ nextIterate }} takes {{ wait }}. If
          you cancel it, this table stays.
        </span>
        <button class="button" @click="start(nextIterate)">Go on to e = {{ nextIterate }}</button>
      </p>
      <p v-if="run && isActive(run)" class="prose">
        The table goes to e = {{ nextIterate - 1 }} so far, and e = {{ nextIterate }} is being computed.
      </p>
      <ReportBlocks v-else :blocks="iterateConclusions(study)" />
      <IterateTable v-model="selected" :study="study" :rows="rows" :names="names" />
      <RankNote :classes="study.classes" />
      <label v-if="study.closed" class="row muted">
        Also show the multiplicities for e =
        <input v-model.number="further" class="input short" type="number" min="1" :max="lastIterate" />
      </label>
      <ClassDetail
        v-if="selected !== undefined"
        :summand="study.classes[selected]"
        :name="names[selected]"
        :over="study"
      />
      <div class="result-columns">
        <section>
          <h2 class="heading">Graph of the classes</h2>
          <IterateGraph v-model="selected" :study="study" :names="names" />
        </section>
        <section class="stack">
          <h2 class="heading">Their pushforwards{{ study.setting === 'graded' ? ', up to twist' : '' }}</h2>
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
