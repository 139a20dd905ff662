<script setup lang="ts">
import { defineAsyncComponent } from 'vue';

const TypesetNotes = defineAsyncComponent(() => import('./TypesetNotes.ts'));

const notes = defineModel<string>({ required: true });
</script>

<template>
  <div class="notes">
    <textarea
      v-model="notes"
      class="input"
      aria-label="Notes"
      placeholder="Write here, in Markdown. Mathematics goes between dollar signs, as in $F_* \mathcal{O}_X$, or $$ for a display."
    />
    <section class="prose" aria-label="Typeset notes">
      <TypesetNotes v-if="notes" :text="notes" />
      <span v-else class="muted">Your notes appear here, typeset.</span>
    </section>
  </div>
</template>

<style scoped>
.notes {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--gutter);
}

textarea.input {
  min-height: 320px;
  padding: 10px 12px;
  border-color: var(--line);
  background: var(--well);
  font: 12.5px/1.6 var(--mono);
  font-variant-ligatures: none;
  field-sizing: content;
}

section {
  padding: 8px 0;
  contain: paint;
  font-size: 16.5px;
  overflow-wrap: anywhere;
}

section :deep(:is(p, h2, ul, ol, pre, blockquote, table)) {
  margin: 0 0 0.6em;
}

section :deep(li p) {
  margin-bottom: 0.15em;
}

section :deep(h2) {
  font-size: 1.1em;
  font-weight: 600;
}

section :deep(:is(ul, ol, blockquote)) {
  padding-left: 1.4em;
}

section :deep(blockquote) {
  border-left: 2px solid var(--line-strong);
}

section :deep(table) {
  border-block: 1px solid var(--line-strong);
  border-collapse: collapse;
}

section :deep(:is(th, td)) {
  padding: 2px 12px;
  text-align: left;
}

section :deep(th) {
  border-bottom: 1px solid var(--line);
  font-weight: 600;
}

section :deep(.as-source) {
  border-bottom: 1.5px dotted var(--warn);
}

section :deep(pre) {
  white-space: pre-wrap;
}
</style>
