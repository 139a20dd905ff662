<script setup lang="ts">
import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { computed, reactive, watch } from 'vue';
import { groupBy, sumOf, type Summand } from '../../engine/entries/basics.ts';
import type { Typeset } from '../../engine/entries/formats.ts';
import { classColour } from '../components/colours.ts';

/** The degrees of the generators in a plane of two coordinates. The area of a disc grows with their number. */
const { summands } = defineProps<{ summands: Summand[]; names: Typeset[] }>();
const selected = defineModel<number>('selected', { required: true });

const [width, height, margin] = [460, 220, 30];

const gradingRank = computed(() => summands[0].degrees?.[0].length ?? 2);
const axes = reactive([0, 1]);
watch(gradingRank, () => axes.splice(0, 2, 0, 1));

const points = computed(() => {
  const generators = summands.flatMap(({ degrees = [], multiplicity }, index) =>
    degrees.map((degree) => ({ index, multiplicity, at: axes.map((axis) => degree[axis]) })),
  );
  return [...groupBy(generators, ({ at }) => at.join(', '))].map(([label, group]) => ({
    label,
    at: group[0].at,
    count: sumOf(group, (generator) => generator.multiplicity),
    classes: [...new Set(group.map((generator) => generator.index))],
  }));
});

function scaleOf(axis: number, range: [number, number]): ScaleLinear<number, number> {
  const values = points.value.map((point) => point.at[axis]).sort((a, b) => a - b);
  return scaleLinear([values[0] - 0.6, values[values.length - 1] + 0.6], range);
}

const x = computed(() => scaleOf(0, [margin, width]));
const y = computed(() => scaleOf(1, [height - margin + 10, 0]));
const ticks = (scale: ScaleLinear<number, number>): number[] => scale.ticks(8).filter(Number.isInteger);
const signed = (tick: number): string => String(tick).replace('-', '−');

const largest = computed(() => points.value.reduce((most, point) => Math.max(most, point.count), 1));
const widest = computed(() =>
  Math.max(3, Math.min(13, (x.value(1) - x.value(0)) / 2.2, (y.value(0) - y.value(1)) / 2.2)),
);
const radius = (count: number): number => Math.max(2, widest.value * Math.sqrt(count / largest.value));

/** A point that several classes share takes the colour of the selected one, and a click goes to the next. */
const colourOf = (classes: number[]): string =>
  classColour(classes.includes(selected.value) ? selected.value : classes[0]);
const next = (classes: number[]): number => classes[(classes.indexOf(selected.value) + 1) % classes.length];
</script>

<template>
  <section aria-label="Degrees of the generators">
    <div class="row">
      <h2 class="heading grow">Degrees of the generators</h2>
      <template v-if="gradingRank > 2">
        <label v-for="(label, axis) in ['Across', 'Up']" :key="axis" class="row muted small">
          {{ label }}
          <select v-model="axes[axis]" class="input">
            <option v-for="coordinate in gradingRank" :key="coordinate" :value="coordinate - 1">
              {{ coordinate }}
            </option>
          </select>
        </label>
      </template>
    </div>
    <svg role="img" aria-label="Plot of the multidegrees" :viewBox="`0 0 ${width} ${height}`">
      <g v-for="tick in ticks(x)" :key="tick" :transform="`translate(${x(tick)})`">
        <line :y2="height - margin + 10" :class="{ axis: tick === 0 }" />
        <text :y="height - 4" text-anchor="middle">{{ signed(tick) }}</text>
      </g>
      <g v-for="tick in ticks(y)" :key="tick" :transform="`translate(0 ${y(tick)})`">
        <line :x1="margin" :x2="width" :class="{ axis: tick === 0 }" />
        <text :x="margin - 8" y="4" text-anchor="end">{{ signed(tick) }}</text>
      </g>
      <circle
        v-for="{ label, at, count, classes } in points"
        :key="label"
        :cx="x(at[0])"
        :cy="y(at[1])"
        :r="radius(count)"
        :style="{ fill: colourOf(classes) }"
        :class="{ selected: classes.includes(selected) }"
        @click="selected = next(classes)"
      >
        <title>
          ({{ label }}): {{ count }}, in
          {{
            classes
              .slice(0, 8)
              .map((index) => names[index].text)
              .join(', ')
          }}
        </title>
      </circle>
    </svg>
  </section>
</template>

<style scoped>
svg {
  display: block;
  max-width: 600px;
  margin-top: 8px;
}

line {
  stroke: var(--line);
}

line.axis {
  stroke: var(--line-strong);
}

text {
  fill: var(--muted);
  font-size: 11px;
}

circle {
  stroke: var(--paper);
  stroke-width: 1.5;
  cursor: pointer;
}

circle.selected {
  stroke: var(--ink);
}
</style>
