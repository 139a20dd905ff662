<script setup lang="ts">
import type { TableCell } from '../../engine/entries/formats.ts';
import MathTex from '../math/MathTex.vue';

defineProps<{ cell: TableCell }>();
</script>

<template>
  <span v-if="typeof cell === 'string'">{{ cell }}</span>
  <MathTex v-else :tex="cell.latex" />
</template>
