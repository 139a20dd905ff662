<script setup lang="ts">
import AppIcon from '../components/AppIcon.vue';
import { perform } from '../shell/commands.ts';
import { topics } from './examples.ts';
import TopicCard from './TopicCard.vue';
</script>

<template>
  <div class="page">
    <div class="row">
      <h1 class="page-title grow">Gallery</h1>
      <button class="button" @click="perform('open-script')">Open a script…</button>
      <button class="button primary" @click="perform('new-experiment')"><AppIcon name="plus" /> New experiment</button>
    </div>
    <p class="muted">
      The examples of Mallory and Sayrafi, <cite>Computing Direct Sum Decompositions</cite>. A click adds one to your
      project and runs it.
    </p>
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
  margin-top: 20px;
}

.wide {
  --example-width: 170px;

  grid-column: 1 / -1;
}
</style>
