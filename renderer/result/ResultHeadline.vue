<script setup lang="ts">
import { computed } from 'vue';
import type { Result } from '../../engine/entries/basics.ts';
import { summarySentence } from '../../engine/entries/formats.ts';
import AppIcon from '../components/AppIcon.vue';
import DecompositionFormula from './DecompositionFormula.vue';
import RingLine from './RingLine.vue';

/** The formula, the ring, what is proved, and the engine's notes. */
const { result } = defineProps<{ result: Result }>();
const selected = defineModel<number | undefined>('selected', { default: undefined });

const sound = computed(() => result.complete && result.verified);
</script>

<template>
  <section class="headline" aria-label="Decomposition">
    <DecompositionFormula v-model:selected="selected" :result="result" />
    <RingLine v-if="result.setting !== 'persistence'" :result="result" />
    <p class="row" role="status">
      <AppIcon :name="sound ? 'check' : 'warning'" :class="sound ? 'good' : 'warn'" />
      {{ summarySentence(result) }}
      <span v-if="result.cache?.result" class="badge">from the cache</span>
    </p>
    <p v-for="note in result.notes" :key="note" class="muted note">{{ note }}</p>
  </section>
</template>

<style scoped>
.headline {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  justify-items: center;
  gap: 6px;
  padding: 10px 0 8px;
  text-align: center;
}

.row {
  gap: 6px;
}

.note {
  max-width: 760px;
  font-size: 12.5px;
  text-wrap: balance;
}
</style>
