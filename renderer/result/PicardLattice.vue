<script setup lang="ts">
import { computed, reactive, watch } from 'vue';
import type { ModuleResult } from '../../engine/entries/basics.ts';
import {
  discDrawing,
  panelSize,
  picardScene,
  picardSvg,
  picardTitle,
  type Typeset,
} from '../../engine/entries/formats.ts';
import AppIcon from '../components/AppIcon.vue';
import { classColour } from '../components/colours.ts';
import { fileName } from '../components/file-name.ts';
import DrawingLayer from '../persistence/DrawingLayer.ts';
import { api } from '../stores/api.ts';
import { useExperiment } from '../stores/experiment.ts';

/** The line bundles among the summands, in a plane of two coordinates. A click selects those over a point in turn. */
const { result, names } = defineProps<{ result: ModuleResult; names: Typeset[] }>();
const selected = defineModel<number>('selected', { required: true });
const experiment = useExperiment();

const rank = computed(() => result.ring.degrees[0].length);
const plane = reactive<[number, number]>([0, 1]);
watch(rank, () => plane.splice(0, 2, 0, 1));

const scene = computed(() => picardScene(result, plane));
const shown = (classes: readonly number[]): number => (classes.includes(selected.value) ? selected.value : classes[0]);
const next = (classes: readonly number[]): number => classes[(classes.indexOf(selected.value) + 1) % classes.length];
const listed = (classes: readonly number[]): string =>
  classes
    .slice(0, 8)
    .map((index) => `${names[index].text} × ${result.summands[index].multiplicity}`)
    .join(', ');

const save = (): Promise<unknown> => api.saveFile(fileName(experiment.current?.title, 'svg'), picardSvg(result));
</script>

<template>
  <section :aria-label="picardTitle(result)">
    <svg role="img" aria-label="Plot of the line bundles" :viewBox="`0 0 ${panelSize.width} ${panelSize.height}`">
      <DrawingLayer :elements="scene.ground" />
      <g
        v-for="disc in scene.discs"
        :key="disc.classes[0]"
        class="disc"
        :class="{ selected: disc.classes.includes(selected) }"
        @click="selected = next(disc.classes)"
      >
        <title>{{ listed(disc.classes) }}</title>
        <DrawingLayer :elements="discDrawing(disc, classColour(shown(disc.classes)), 'var(--paper)')" />
      </g>
    </svg>
    <div class="row">
      <template v-if="rank > 2">
        <label v-for="(label, axis) in ['Across', 'Up']" :key="axis" class="row muted small">
          {{ label }}
          <select v-model="plane[axis]" class="input">
            <option v-for="coordinate in rank" :key="coordinate" :value="coordinate - 1">{{ coordinate }}</option>
          </select>
        </label>
      </template>
      <button class="button quiet" @click="save"><AppIcon name="export" /> Save as SVG</button>
    </div>
  </section>
</template>

<style scoped>
section {
  max-width: 500px;
}

section > svg {
  display: block;
}

.row {
  justify-content: end;
}

.disc {
  cursor: pointer;
}

.selected :deep(path[stroke]) {
  stroke: var(--ink);
  stroke-width: 2;
}
</style>
