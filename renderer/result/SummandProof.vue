<script setup lang="ts">
import { computed } from 'vue';
import type { Result } from '../../engine/entries/basics.ts';
import { classNames, distinctionSteps, PROOF_PRINCIPLE, proofSteps } from '../../engine/entries/formats.ts';
import type { Run } from '../../main/api/index.ts';
import MathTex from '../math/MathTex.vue';
import { api } from '../stores/api.ts';
import { useLoaded } from '../stores/loaded.ts';
import { useGivenNames } from './names.ts';
import { useResultScope } from './result-scope.ts';

/** Why a summand has its status and is not isomorphic to another, as its certificates tell it. */
const { result, index, run } = defineProps<{ result: Result; index: number; run: Run }>();
const scopeOf = useResultScope();
const given = useGivenNames(() => result);

const { value: witness, problem } = useLoaded(
  () => `${run.id} ${scopeOf(run).cell}`,
  () => api.call('runs.witness', scopeOf(run)),
);
const steps = computed(() => {
  const certificates = witness.value?.certificates;
  const own = proofSteps(result, index, certificates);
  return [
    ...(own.length > 1 ? [PROOF_PRINCIPLE] : []),
    ...own,
    ...distinctionSteps(result, classNames(result, given.value), certificates, index),
  ];
});
</script>

<template>
  <p v-if="problem" class="notice bad" role="alert">{{ problem }}</p>
  <div v-else-if="witness !== undefined" class="stack">
    <ol v-if="steps.length > 0" class="prose" aria-label="Steps of the proof">
      <li v-for="(step, position) in steps" :key="position">
        <template v-for="(cell, at) in step" :key="at">
          <template v-if="typeof cell === 'string'">{{ cell }}</template>
          <MathTex v-else :tex="cell.latex" />
        </template>
      </li>
    </ol>
    <p class="muted small">
      <template v-if="witness?.certificates">The verifier checked each step before the result was reported.</template>
      <template v-else>This run kept no certificates. Verify again makes them and checks them.</template>
    </p>
  </div>
</template>

<style scoped>
ol {
  display: grid;
  gap: 6px;
  margin: 0;
  padding-left: 20px;
}
</style>
