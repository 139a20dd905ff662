<script setup lang="ts">
import MathProse from '../math/MathProse.vue';

const notes = defineModel<string>({ required: true });
</script>

<template>
  <div class="notes">
    <textarea
      v-model="notes"
      class="input"
      aria-label="Notes"
      placeholder="Write here. Mathematics goes between dollar signs, as in $F_* \mathcal{O}_X$, or $$ for a display."
    />
    <section class="prose" aria-label="Typeset notes">
      <MathProse v-if="notes" :text="notes" />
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
  white-space: pre-wrap;
}
</style>
