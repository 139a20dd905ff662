<script setup lang="ts">
import { computed } from 'vue';
import type { ModuleResult } from '../../engine/entries/basics.ts';
import { legendOf } from '../../engine/entries/formats.ts';
import MathTex from '../math/MathTex.vue';

const { result } = defineProps<{ result: ModuleResult }>();
const phrases = computed(() => legendOf(result));
</script>

<template>
  <p v-for="(phrase, k) in phrases" :key="k" class="muted small legend">
    <template v-for="(part, j) in phrase" :key="j">
      <template v-if="typeof part === 'string'">{{ part }}</template>
      <MathTex v-else :tex="part.latex" />
    </template>
  </p>
</template>

<style scoped>
.legend {
  --math-size: 12px;
}
</style>
