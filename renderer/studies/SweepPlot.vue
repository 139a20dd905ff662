<script setup lang="ts">
import { scaleLinear } from 'd3-scale';
import { computed, ref } from 'vue';
import { groupBy, sumOf, type Summand, type SweepRange } from '../../engine/entries/basics.ts';
import { rankText } from '../../engine/entries/formats.ts';
import { classColour } from '../components/colours.ts';
import { cellName, type GridCell } from './sweep-grid.ts';

/** A figure of each cell against one variable, with a line for each value of the others. A point opens its cell. */
const { ranges, cells } = defineProps<{ ranges: SweepRange[]; cells: GridCell[] }>();
const opened = defineModel<number | undefined>({ default: undefined });
const [width, height, left, right, top, bottom] = [520, 220, 52, 16, 14, 38];
const mostLines = 10;

const copies = (summands: readonly Summand[]): number => sumOf(summands, ({ multiplicity }) => multiplicity);
const largest = (figures: number[]): number => figures.reduce((a, b) => Math.max(a, b), 0);
const figures: Record<string, (summands: readonly Summand[]) => number> = {
  Summands: copies,
  'Classes up to twist': (summands) => new Set(summands.map(({ family }) => family)).size,
  'Free summands': (summands) => copies(summands.filter(({ recognised }) => recognised?.kind === 'free')),
  'Largest rank': (summands) => largest(summands.map(({ rank }) => rank ?? 0)),
  Generators: (summands) => sumOf(summands, ({ generators, multiplicity }) => generators * multiplicity),
};
const figure = ref('Summands');
const chosen = ref<string>();

const axis = computed(() => {
  const longest = largest(ranges.map(({ values }) => values.length));
  const named = ranges.findIndex(({ variable }) => variable === chosen.value);
  return named < 0 ? ranges.findIndex(({ values }) => values.length === longest) : named;
});
const points = computed(() =>
  cells
    .flatMap(({ index, values, summands }) =>
      summands ? [{ index, values, across: values[axis.value], up: figures[figure.value](summands) }] : [],
    )
    .sort((a, b) => a.across - b.across),
);
const lines = computed(() => {
  const others = <T,>(list: readonly T[]): T[] => list.filter((_, i) => i !== axis.value);
  return [...groupBy(points.value, ({ values }) => cellName(others(ranges), others(values)))];
});
const values = computed(() => ranges[axis.value].values.toSorted((a, b) => a - b));
const x = computed(() => scaleLinear([values.value[0], values.value.at(-1) ?? 0], [left + 12, width - right]));
const y = computed(() =>
  scaleLinear([0, largest(points.value.map(({ up }) => up)) || 1], [height - bottom, top]).nice(4),
);
const ticks = computed(() => (values.value.length <= 12 ? values.value : x.value.ticks(8).filter(Number.isInteger)));
</script>

<template>
  <figure v-if="points.length > 1">
    <figcaption class="row">
      <select v-model="figure" class="input" aria-label="What is plotted">
        <option v-for="name in Object.keys(figures)" :key="name">{{ name }}</option>
      </select>
      against
      <select
        v-if="ranges.length > 1"
        class="input"
        aria-label="The variable across"
        :value="ranges[axis].variable"
        @change="chosen = ($event.target as HTMLSelectElement).value"
      >
        <option v-for="{ variable } in ranges" :key="variable">{{ variable }}</option>
      </select>
      <template v-else>{{ ranges[0].variable }}</template>
    </figcaption>
    <svg role="img" :aria-label="`${figure} against ${ranges[axis].variable}`" :viewBox="`0 0 ${width} ${height}`">
      <g v-for="tick in y.ticks(4).filter(Number.isInteger)" :key="tick" :transform="`translate(0 ${y(tick)})`">
        <line :x1="left" :x2="width - right" />
        <text :x="left - 6" y="4" text-anchor="end">{{ tick }}</text>
      </g>
      <text v-for="tick in ticks" :key="tick" :x="x(tick)" :y="height - bottom + 16" text-anchor="middle">
        {{ tick }}
      </text>
      <text :x="(left + width) / 2" :y="height - 4" text-anchor="middle">{{ ranges[axis].variable }}</text>
      <g v-for="([name, line], n) in lines.slice(0, mostLines)" :key="name" :style="{ color: classColour(n) }">
        <polyline :points="line.map(({ across, up }) => `${x(across)},${y(up)}`).join(' ')" />
        <circle
          v-for="point in line"
          :key="point.index"
          :cx="x(point.across)"
          :cy="y(point.up)"
          :r="point.index === opened ? 6 : 4"
          @click="opened = point.index"
        >
          <title>{{ cellName(ranges, point.values) }}: {{ rankText(point.up) }}</title>
        </circle>
      </g>
    </svg>
    <p v-if="ranges.length > 1" class="row legend small muted">
      <span v-for="([name], n) in lines.slice(0, mostLines)" :key="name">
        <span class="swatch" :style="{ background: classColour(n) }" /> {{ name }}
      </span>
      <span v-if="lines.length > mostLines">and {{ lines.length - mostLines }} more lines, which are not drawn</span>
    </p>
  </figure>
</template>

<style scoped>
svg {
  display: block;
  max-width: 560px;
  margin-top: 6px;
}

line {
  stroke: var(--line);
}

polyline {
  fill: none;
  stroke: currentColor;
  stroke-width: 1.5;
}

circle {
  fill: currentColor;
  cursor: pointer;
}

text {
  fill: var(--muted);
  font-size: 11px;
}

.legend {
  flex-wrap: wrap;
  gap: 4px 14px;
}
</style>
