<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { ModuleResult } from '../../engine/entries/basics.ts';
import { classNames, hasPicardPicture } from '../../engine/entries/formats.ts';
import type { Run } from '../../main/api/index.ts';
import ClassTable from './ClassTable.vue';
import DegreePlot from './DegreePlot.vue';
import DiagonalForm from './DiagonalForm.vue';
import MatrixPicture from './MatrixPicture.vue';
import { useGivenNames } from './names.ts';
import PicardLattice from './PicardLattice.vue';
import NamesLegend from './NamesLegend.vue';
import RankNote from './RankNote.vue';
import ResultHeadline from './ResultHeadline.vue';
import SummandPanel from './SummandPanel.vue';

const { result } = defineProps<{ result: ModuleResult; run: Run }>();

const given = useGivenNames(() => result);
const names = computed(() => classNames(result, given.value));
const hasLattice = computed(() => hasPicardPicture(result));
/** The degrees of a sum of line bundles are in its Picard lattice already. */
const multigraded = computed(
  () =>
    (result.summands[0]?.degrees?.[0]?.length ?? 0) > 1 &&
    !(hasLattice.value && result.summands.every(({ recognised }) => recognised?.kind === 'free')),
);

/** A free summand has little to show, so the first class with relations is selected. */
const firstOfInterest = (): number =>
  Math.max(
    0,
    result.summands.findIndex((summand) => summand.presentation[0]?.length),
  );
const selected = ref(firstOfInterest());

watch(
  () => result,
  (next, previous) => {
    if (next.script !== previous.script || !next.summands[selected.value]) selected.value = firstOfInterest();
  },
);
</script>

<template>
  <ResultHeadline v-model:selected="selected" :result="result" />
  <div v-if="result.summands.length" class="result-columns">
    <div class="stack overview">
      <ClassTable v-model:selected="selected" :summands="result.summands" :names="names" />
      <NamesLegend :result="result" />
      <RankNote :classes="result.summands" />
      <dl v-if="result.frobenius" class="facts">
        <dt>F-splitting number</dt>
        <dd>{{ result.frobenius.splittingNumber }}</dd>
        <dt>Hilbert-Kunz function</dt>
        <dd>{{ result.frobenius.hilbertKunz }}</dd>
      </dl>
      <PicardLattice v-if="hasLattice" v-model:selected="selected" :result="result" :names="names" />
      <DegreePlot v-if="multigraded" v-model:selected="selected" :summands="result.summands" :names="names" />
      <MatrixPicture v-if="result.picture?.before.columns" :pictures="result.picture" />
    </div>
    <SummandPanel :result="result" :run="run" :index="selected" :name="names[selected]" />
  </div>
  <DiagonalForm
    v-if="result.diagonalisation || (result.subject.kind === 'cokernel' && run.kind !== 'session')"
    :result="result"
    :run="run"
  />
</template>

<style scoped>
.overview {
  gap: 18px;
}
</style>
