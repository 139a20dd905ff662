<script setup lang="ts">
import { computed } from 'vue';
import type { Typeset } from '../../engine/entries/formats.ts';
import MathTex from '../math/MathTex.vue';

/** A direct sum that breaks between its terms. */
const { sum } = defineProps<{ sum: Typeset }>();
const mostTerms = 40;

const terms = computed(() => {
  const all = sum.latex.split(' \\oplus ');
  return all.length > mostTerms ? [...all.slice(0, mostTerms), '\\cdots'] : all;
});
</script>

<template>
  <span class="sum" role="math" :aria-label="sum.text">
    <MathTex v-for="(term, i) in terms" :key="i" :tex="i ? `{}\\oplus ${term}` : term" />
  </span>
</template>

<style scoped>
.sum {
  display: inline-flex;
  flex-wrap: wrap;
  align-items: baseline;
  row-gap: 2px;
}
</style>
