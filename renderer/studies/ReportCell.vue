<script setup lang="ts">
import type { Cell } from '../../engine/formats/latex/table.ts';
import MathTex from '../math/MathTex.vue';

defineProps<{ cell: Cell }>();
</script>

<template>
  <span v-if="typeof cell === 'string'">{{ cell }}</span>
  <MathTex v-else :tex="cell.latex" />
</template>
