<script setup lang="ts">
import AppIcon from '../components/AppIcon.vue';
import MathProse from '../math/MathProse.vue';
import type { Topic } from './examples.ts';
import { startExample } from './starting.ts';

const { topic } = defineProps<{ topic: Topic }>();
</script>

<template>
  <section class="card">
    <h2>{{ topic.title }}</h2>
    <p class="prose muted"><MathProse :text="topic.question" /></p>
    <div class="examples">
      <button
        v-for="example in topic.examples"
        :key="example.title"
        class="row prose"
        :aria-label="example.title"
        @click="startExample(example, topic.tag)"
      >
        <AppIcon name="play" :size="10" class="accent" />
        <MathProse :text="example.label" class="grow truncate" />
      </button>
    </div>
  </section>
</template>

<style scoped>
section {
  --math-size: 13.5px;

  display: flex;
  flex-direction: column;
  padding: 12px 8px 8px;
}

h2 {
  padding: 0 8px;
  font: 600 17px/1.4 var(--serif);
}

p {
  flex: 1;
  padding: 2px 8px 8px;
  font-size: 14.5px;
}

.examples {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(var(--example-width, 100%), 1fr));
  padding-top: 6px;
  border-top: 1px solid var(--line);
}

button {
  height: var(--control);
  padding: 0 8px;
  border-radius: var(--radius);
  font-size: 15px;
}

button:hover {
  background: var(--accent-wash);
}
</style>
