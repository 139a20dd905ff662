<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { splitFieldList, type FieldComparison } from '../../engine/entries/basics.ts';
import {
  columnNames,
  comparisonRemarks,
  fieldLatex,
  forecastBlocks,
  invariantTable,
  towers,
} from '../../engine/entries/formats.ts';
import type { Run } from '../../main/api/index.ts';
import { fieldsRequest } from '../../main/api/studies.ts';
import EmptyState from '../components/EmptyState.vue';
import MathTex from '../math/MathTex.vue';
import SummandFacts from '../persistence/SummandFacts.vue';
import { useStudyNames } from '../result/names.ts';
import { useRuns } from '../stores/runs.ts';
import ClassDetail from './ClassDetail.vue';
import FieldTower from './FieldTower.vue';
import ReportBlocks from './ReportBlocks.vue';
import { onShownRequest, useShownStudy } from './shown-study.ts';
import StudyFrame from './StudyFrame.vue';

const props = defineProps<{ run: Run | undefined }>();
const runs = useRuns();
const { study, problem } = useShownStudy<FieldComparison>(() => props.run);
const given = useStudyNames(() => study.value);
const names = computed(() => (study.value ? columnNames(study.value, given.value) : []));
const list = ref('');
const selected = ref<[number, number]>();
const chosen = computed(() => {
  if (!study.value || !selected.value) return undefined;
  const [column, index] = selected.value;
  return {
    over: study.value.columns[column],
    summand: study.value.columns[column].summands[index],
    name: names.value[column][index],
  };
});

onShownRequest(
  () => props.run,
  (request) => (list.value = fieldsRequest.safeParse(request).data?.fields.join(', ') ?? ''),
);
watch(study, () => (selected.value = undefined));

function start(...more: string[]): Promise<void> {
  return runs.start({ kind: 'fields', request: { fields: [...splitFieldList(list.value), ...more] } });
}
</script>

<template>
  <StudyFrame :run="run" :study="study" :problem="problem" @start="start()">
    <template #controls>
      <label class="field grow list">
        <span>Other fields</span>
        <input v-model="list" class="input" placeholder="GF 49, ZZ/11, toField(QQ[i]/(i^2+1))" spellcheck="false" />
      </label>
      <button class="button primary">Compare</button>
    </template>
    <template #empty>
      <EmptyState title="See what splits over a larger field">
        Name some fields, or none to learn what happens over every extension of a finite field.
      </EmptyState>
    </template>
    <template v-if="study">
      <p v-for="field in study.suggestions" :key="field" class="notice accent row">
        <span class="grow">It splits further over <MathTex :tex="fieldLatex(field)" />.</span>
        <button class="button" @click="start(field)">Add this field</button>
      </p>
      <FieldTower
        v-for="tower in towers(study)"
        :key="tower.join()"
        v-model="selected"
        :study="study"
        :tower="tower"
        :names="names"
      />
      <template v-if="chosen">
        <SummandFacts v-if="'interval' in chosen.summand" :summand="chosen.summand" :name="chosen.name" />
        <ClassDetail
          v-else-if="'ring' in chosen.over"
          :summand="chosen.summand"
          :name="chosen.name"
          :over="chosen.over"
        />
      </template>
      <h2 class="heading">Invariants</h2>
      <ReportBlocks :blocks="[invariantTable(study)]" />
      <p v-for="remark in comparisonRemarks(study)" :key="remark" class="notice">{{ remark }}</p>
      <h2 v-if="study.forecast" class="heading">Every extension</h2>
      <ReportBlocks :blocks="forecastBlocks(study, names[0])" />
    </template>
  </StudyFrame>
</template>

<style scoped>
.list {
  max-width: 480px;
}
</style>
