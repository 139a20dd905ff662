<script setup lang="ts">
import AppIcon from '../components/AppIcon.vue';
import { perform } from '../shell/commands.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { topics } from './examples.ts';
import TopicCard from './TopicCard.vue';
import WorkedExamples from './WorkedExamples.vue';

const workbench = useWorkbench();
</script>

<template>
  <div class="page">
    <div class="row">
      <h1 class="page-title grow">Gallery</h1>
      <button class="button" @click="perform('open-script')">Open a script…</button>
      <button class="button primary" @click="perform('new-experiment')"><AppIcon name="plus" /> New experiment</button>
    </div>
    <p class="muted">
      A click adds an example to your project and runs it. If you are new here, begin with
      <button class="link" @click="workbench.read('tutorial.md')">the tutorial</button>.
    </p>
    <h2 class="heading">Worked examples</h2>
    <WorkedExamples />
    <h2 class="heading">
      More examples, most from Mallory and Sayrafi, <cite>Computing Direct Sum Decompositions</cite>
    </h2>
    <div class="topics">
      <TopicCard v-for="topic in topics.paper" :key="topic.title" :topic="topic" />
      <TopicCard :topic="topics.doublePoints" class="wide" />
      <TopicCard :topic="topics.persistence" class="wide" />
    </div>
  </div>
</template>

<style scoped>
.topics {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(max(270px, 30%), 1fr));
  gap: 14px;
}

.heading {
  margin: 22px 0 8px;
}

.wide {
  --example-width: 170px;

  grid-column: 1 / -1;
}
</style>
