<script setup lang="ts">
import AppIcon from './AppIcon.vue';
import type { IconName } from './icons.ts';

const { icon = 'sum' } = defineProps<{ title: string; icon?: IconName }>();
</script>

<template>
  <div class="empty">
    <AppIcon :name="icon" :size="28" />
    <p class="title">{{ title }}</p>
    <p><slot /></p>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  justify-items: center;
  gap: 6px;
  max-width: 440px;
  margin: 0 auto;
  padding: 56px 16px;
  color: var(--muted);
  text-align: center;
}

.empty > svg {
  stroke-width: 0.8;
}

.title {
  color: var(--ink);
  font: 500 18px var(--serif);
}

.row {
  margin-top: 8px;
  color: var(--ink);
}
</style>
