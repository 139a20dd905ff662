<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import { typeset } from './typesetter.ts';

const { tex, display = false } = defineProps<{ tex: string; display?: boolean }>();
const host = useTemplateRef('host');

watchPostEffect((onCleanup) => {
  const element = host.value;
  if (!element) return;
  element.replaceChildren();
  onCleanup(typeset({ tex, display, deliver: (svg) => element.replaceChildren(svg ?? tex) }));
});
</script>

<template>
  <span ref="host" class="math" :class="{ display }" role="math" :aria-label="tex" />
</template>

<style>
/* MathJax measures in ex. Fixing the font makes a formula the same size in every surrounding. */
.math {
  font-family: var(--serif);
  font-size: var(--math-size, 15px);
  letter-spacing: 0;
  text-transform: none;
}

.math > svg {
  overflow: visible;
}

.math.display {
  display: block;
  padding: 6px 0;
  text-align: center;
}

.math :is([data-line], [data-frame]) {
  fill: none;
  stroke-width: 50px;
}
</style>
