<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';
import type { ModuleResult } from '../../engine/entries/basics.ts';
import type { Run } from '../../main/api/index.ts';
import { keepInSight } from '../components/sight.ts';
import MatrixView from './MatrixView.vue';
import OnRequest from './OnRequest.vue';

const { result } = defineProps<{ result: ModuleResult; run: Run }>();
const asked = ref(false);
keepInSight(useTemplateRef('section'), () => (asked.value ? result.diagonalisation : undefined));
</script>

<template>
  <section ref="section" class="stack" aria-label="Block diagonal form">
    <h2 class="heading">Block diagonal form</h2>
    <div v-if="result.diagonalisation" class="result-columns">
      <MatrixView label="The input" :matrix="result.diagonalisation.matrix" before="A =" />
      <MatrixView label="The product" :matrix="result.diagonalisation.product" before="PAQ =" />
      <MatrixView label="Change of rows" :matrix="result.diagonalisation.p" before="P =" />
      <MatrixView label="Change of columns" :matrix="result.diagonalisation.q" before="Q =" />
    </div>
    <p v-else-if="run.options.diagonalise" class="muted">This run gave no block diagonal form.</p>
    <OnRequest v-else :run="run" :options="{ diagonalise: true }" action="Compute P and Q" @click="asked = true">
      Invertible matrices P and Q for which P A Q is block diagonal.
    </OnRequest>
  </section>
</template>

<style scoped>
section {
  gap: 8px;
  scroll-margin: 12px;
  margin-top: 12px;
  padding-top: 18px;
  border-top: 1px solid var(--line);
}
</style>
