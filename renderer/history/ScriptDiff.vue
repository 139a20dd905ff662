<script setup lang="ts">
import { computed } from 'vue';
import { scriptDiff, type DiffLine } from './scripts.ts';

const { from, to } = defineProps<{ from: string; to: string; fromLabel: string; toLabel: string }>();

const context = 3;
const mostLines = 400;
const longestLine = 2000;

const lines = computed(() => scriptDiff(from, to));
const differs = computed(() => lines.value?.some((line) => line.change !== 'same') ?? true);

/** The changed lines and those near them. One `undefined` stands for each stretch that is left out. */
const shown = computed((): (DiffLine | undefined)[] => {
  const all = lines.value ?? [];
  const near = (i: number): boolean =>
    !differs.value || all.slice(Math.max(0, i - context), i + context + 1).some((line) => line.change !== 'same');
  const kept = all.map((line, i) => (near(i) ? line : undefined)).filter((line, i, list) => line || !i || list[i - 1]);
  return kept.length > mostLines ? [...kept.slice(0, mostLines), undefined] : kept;
});
</script>

<template>
  <figure class="stack">
    <figcaption class="row small">
      <template v-if="differs">
        <span class="badge bad">− {{ fromLabel }}</span> <span class="badge good">+ {{ toLabel }}</span>
      </template>
      <span v-else class="muted">The script is the same in {{ fromLabel }} and {{ toLabel }}.</span>
    </figcaption>
    <div v-if="lines" class="code-block" tabindex="0" role="group" aria-label="Differences between the scripts">
      <template v-for="(line, index) in shown" :key="index">
        <code v-if="!line" class="muted">⋮</code>
        <code v-else-if="line.change === 'same'">{{ line.text.slice(0, longestLine) }}</code>
        <component :is="line.change === 'added' ? 'ins' : 'del'" v-else>{{
          line.text.slice(0, longestLine)
        }}</component>
      </template>
    </div>
    <p v-else class="muted">More than a thousand lines differ.</p>
  </figure>
</template>

<style scoped>
figure {
  gap: 8px;
}

.code-block {
  padding: 8px 0;
}

.code-block > * {
  display: block;
  min-height: 20px;
  padding: 0 12px 0 28px;
  font: 12px/20px var(--mono);
  font-variant-ligatures: none;
  overflow-wrap: anywhere;
  text-decoration: none;
  white-space: pre-wrap;
}

ins {
  background: var(--good-wash);
}

del {
  background: var(--bad-wash);
}

:is(ins, del)::before {
  float: left;
  margin-left: -17px;
  color: var(--muted);
  content: '+';
}

del::before {
  content: '−';
}
</style>
