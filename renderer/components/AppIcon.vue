<script setup lang="ts">
import { icons, type IconName } from './icons.ts';

const { size = 14 } = defineProps<{ name: IconName; size?: number }>();
</script>

<template>
  <svg :width="size" :height="size" viewBox="0 0 16 16" aria-hidden="true">
    <path :d="icons[name]" :fill="name === 'play' ? 'currentColor' : undefined" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  fill: none;
  stroke: currentColor;
  stroke-linecap: round;
  stroke-linejoin: round;
  stroke-width: 1.4;
}
</style>
