<script setup lang="ts">
import { rankRemark } from '../../engine/entries/formats.ts';

defineProps<{ classes: readonly { rank: number | null }[] }>();
</script>

<template>
  <p v-if="rankRemark(classes)" class="muted small">{{ rankRemark(classes) }}</p>
</template>
