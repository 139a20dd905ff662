<script setup lang="ts">
import { computed } from 'vue';
import type { ModuleResult } from '../../engine/entries/basics.ts';
import { ambientRingLatex, ringLatex } from '../../engine/entries/formats.ts';
import MathTex from '../math/MathTex.vue';
import { fieldDefinition } from './field-definition.ts';

/** Where a decomposition holds. Its formula does not name the field. */
const { result } = defineProps<{ result: ModuleResult }>();

/** Longer relations go by letters. */
const longestIdeal = 100;

const ring = computed(() => {
  const { ring, field, setting } = result;
  const letters = ring.ideal.length > 1 ? `f_1, \\dots, f_{${ring.ideal.length}}` : 'f';
  const short = ring.ideal.join().length <= longestIdeal;
  const latex = short ? ringLatex(ring, field) : `${ambientRingLatex(ring, field)}/(${letters})`;
  if (setting === 'sheaf' && ring.fan)
    return `\\text{the ${ring.ideal.length ? 'subscheme' : 'toric variety'} } X \\text{ of } ${latex}`;
  return setting === 'sheaf' ? `X = \\operatorname{Proj} ${latex}` : `R = ${latex}`;
});
const extension = computed(() => fieldDefinition(result));
</script>

<template>
  <p class="prose muted ring">
    {{ { sheaf: 'on', graded: 'over', local: 'at the origin of' }[result.setting] }}
    <MathTex :tex="ring" /><template v-if="extension">, where <MathTex :tex="extension" /></template>
  </p>
</template>

<style scoped>
.ring {
  --math-size: 14px;

  max-width: 100%;
  margin-bottom: 2px;
}

.ring :deep(svg) {
  max-width: 100%;
}
</style>
