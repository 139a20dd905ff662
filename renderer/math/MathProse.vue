<script setup lang="ts">
import MathTex from './MathTex.vue';
import { segmentsOf } from './segments.ts';

/** Text that stays text, apart from its $...$ mathematics. */
defineProps<{ text: string }>();
</script>

<template>
  <span>
    <template v-for="(segment, index) in segmentsOf(text)" :key="index">
      <template v-if="segment.kind === 'text'">{{ segment.content }}</template>
      <MathTex v-else :tex="segment.content" :display="segment.kind === 'display'" />
    </template>
  </span>
</template>
