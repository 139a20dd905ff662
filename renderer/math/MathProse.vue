<script setup lang="ts">
import { segmentsOf } from '../../engine/entries/formats.ts';
import MathTex from './MathTex.vue';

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
