<script setup lang="ts">
import { computed } from 'vue';
import type { Result } from '../../engine/entries/basics.ts';
import { ambientRingLatex, ringLatex, summarySentence } from '../../engine/entries/formats.ts';
import AppIcon from '../components/AppIcon.vue';
import MathTex from '../math/MathTex.vue';
import DecompositionFormula from './DecompositionFormula.vue';
import { fieldDefinition } from './field-definition.ts';

/** The formula, the ring, what is proved, and the engine's notes. */
const { result } = defineProps<{ result: Result }>();
const selected = defineModel<number | undefined>('selected', { default: undefined });

/** Longer relations go by letters. */
const longestIdeal = 100;

const ring = computed(() => {
  if (result.setting === 'persistence') return undefined;
  const { ring, field, setting } = result;
  const letters = ring.ideal.length > 1 ? `f_1, \\dots, f_{${ring.ideal.length}}` : 'f';
  const short = ring.ideal.join().length <= longestIdeal;
  const latex = short ? ringLatex(ring, field) : `${ambientRingLatex(ring, field)}/(${letters})`;
  return setting === 'sheaf' ? `X = \\operatorname{Proj} ${latex}` : `R = ${latex}`;
});
const extension = computed(() => (result.setting === 'persistence' ? undefined : fieldDefinition(result)));
const sound = computed(() => result.complete && result.verified);
</script>

<template>
  <section class="headline" aria-label="Decomposition">
    <DecompositionFormula v-model:selected="selected" :result="result" />
    <p v-if="ring" class="prose muted ring">
      {{ { sheaf: 'on', graded: 'over', local: 'at the origin of', persistence: '' }[result.setting] }}
      <MathTex :tex="ring" /><template v-if="extension">, where <MathTex :tex="extension" /></template>
    </p>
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

.ring {
  --math-size: 14px;

  max-width: 100%;
  margin-bottom: 2px;
}

.ring :deep(svg) {
  max-width: 100%;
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
