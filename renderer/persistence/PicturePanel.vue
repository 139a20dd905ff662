<script setup lang="ts">
import { panelSize, type Drawing, type Point } from '../../engine/entries/formats.ts';
import DrawingLayer from './DrawingLayer.ts';

const { overlay = [] } = defineProps<{ label: string; elements: Drawing[]; overlay?: Drawing[] }>();
const emit = defineEmits<{ pick: [point: Point] }>();

function pick(event: MouseEvent): void {
  const toPanel = (event.currentTarget as SVGSVGElement).getScreenCTM()?.inverse();
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toPanel);
  emit('pick', [x, y]);
}
</script>

<template>
  <svg role="img" :aria-label="label" :viewBox="`0 0 ${panelSize.width} ${panelSize.height}`" @click="pick">
    <DrawingLayer :elements="elements" />
    <DrawingLayer :elements="overlay" class="selection" />
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  max-width: 560px;
  cursor: crosshair;
  user-select: none;
}
</style>
