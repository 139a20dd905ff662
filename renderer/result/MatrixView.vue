<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { TextMatrix } from '../../engine/entries/basics.ts';
import { matrixLatex } from '../../engine/entries/formats.ts';
import MathTex from '../math/MathTex.vue';
import { useMessages } from '../stores/messages.ts';
import { rowsText } from './matrices.ts';

/** A small matrix is typeset at once, a larger one on request, and of a very large one only a corner. */
const { matrix, label, before = '' } = defineProps<{ matrix: TextMatrix; label: string; before?: string }>();

/** In characters, where each entry counts for at least four. */
const typesetAtOnce = 900;
const typesetOnRequest = 14_000;

/** A thin matrix with more rows is set as a transpose. */
const mostRowsUpright = 12;

const messages = useMessages();
const requested = ref(false);
watch(
  () => matrix,
  () => (requested.value = false),
);

const columns = computed(() => matrix[0]?.length ?? 0);
const corner = (size: number): TextMatrix => matrix.slice(0, size).map((row) => row.slice(0, size));
const weight = (rows: TextMatrix): number => rows.flat().reduce((total, entry) => total + entry.length + 3, 0);

const shown = computed(() => {
  let size = 120;
  while (size > 0 && weight(corner(size)) > typesetOnRequest) size = Math.floor(size * 0.8);
  return corner(size);
});
const whole = computed(() => shown.value.length === matrix.length && (shown.value[0]?.length ?? 0) === columns.value);
const typeset = computed(() => requested.value || (whole.value && weight(shown.value) <= typesetAtOnce));
const transposed = computed(() => columns.value > 0 && matrix.length > Math.max(mostRowsUpright, 2 * columns.value));
const cornerSize = computed(() => `${shown.value.length} × ${shown.value[0]?.length}`);
const tex = computed(() => {
  if (!whole.value) return matrixLatex(shown.value);
  if (!transposed.value) return before + matrixLatex(matrix);
  return `${before}${matrixLatex(matrix[0].map((_, j) => matrix.map((row) => row[j])))}^{\\mathsf{T}}`;
});
const caption = computed(() => {
  const size = `${label}, ${matrix.length} × ${columns.value}`;
  if (typeset.value && !whole.value) return `${size}; this is its first ${cornerSize.value} corner`;
  return typeset.value && transposed.value ? `${size}, set as a transpose` : size;
});
</script>

<template>
  <figure>
    <figcaption class="row small muted">
      <span class="grow">{{ caption }}</span>
      <button class="link" @click="messages.copy(`matrix${rowsText(matrix)}`, 'the matrix')">Copy as text</button>
      <button class="link" @click="messages.copy(matrixLatex(matrix), 'the matrix as LaTeX')">Copy as LaTeX</button>
    </figcaption>
    <div v-if="typeset" class="matrix" tabindex="0" role="group" :aria-label="label">
      <MathTex :tex="tex" display />
    </div>
    <div v-else class="request">
      <button v-if="shown.length" class="button" @click="requested = true">
        {{ whole ? 'Typeset the matrix' : `Typeset its first ${cornerSize} corner` }}
      </button>
      <span v-else class="muted">Its entries are too long to typeset.</span>
    </div>
  </figure>
</template>

<style scoped>
figure {
  min-width: 0;
}

figcaption.row {
  gap: 12px;
  margin-bottom: 6px;
}

.matrix {
  --math-size: 14px;

  max-height: 420px;
  overflow: auto;
}

.request {
  display: grid;
  place-content: center;
  height: 72px;
  border-radius: var(--radius);
  background: var(--well);
}
</style>
