<script setup lang="ts">
import AppIcon from '../components/AppIcon.vue';
import MathProse from '../math/MathProse.vue';
import { useWorkbench } from '../stores/workbench.ts';
import { startExample } from './starting.ts';
import { workedExamples } from './worked.ts';

const workbench = useWorkbench();

function open(example: (typeof workedExamples)[number]): Promise<void> {
  workbench.turnTo(example.file);
  return startExample(example, 'worked example');
}
</script>

<template>
  <ul class="card" aria-label="Worked examples">
    <li v-for="example in workedExamples" :key="example.file">
      <button class="row prose" :aria-label="example.title" @click="open(example)">
        <AppIcon name="play" :size="10" class="accent" />
        <strong><MathProse :text="example.title.replace(/\bF_(\d+)/g, '$\\mathbb{F}_{$1}$')" /></strong>
        <MathProse :text="example.question" class="grow muted" />
      </button>
      <button class="link" :aria-label="`Read the steps of ${example.title}`" @click="workbench.read(example.file)">
        Read the steps
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  --math-size: 13.5px;

  padding: 6px 16px 6px 8px;
  list-style: none;
}

li {
  display: flex;
  align-items: center;
  gap: 12px;
}

.prose {
  flex: 1;
  min-height: var(--control);
  padding: 0 8px;
  border-radius: var(--radius);
  font-size: 14.5px;
}

.prose:hover {
  background: var(--accent-wash);
}

strong {
  flex: 0 0 220px;
  font-size: 15px;
  font-weight: 600;
}
</style>
