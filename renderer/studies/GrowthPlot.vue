<script setup lang="ts">
import { scaleLinear } from 'd3-scale';
import { computed } from 'vue';

/** A sequence of integers of any size against e, on a scale of log(1 + value) so that zero has a place. */
const { values } = defineProps<{ title: string; values: (string | undefined)[] }>();
const [width, height, margin] = [440, 190, 34];

function logarithm(value: string): number {
  const shift = Math.max(0, value.length - 15);
  return Math.log10(1 + Number(value.slice(0, value.length - shift))) + shift;
}

const known = computed(() =>
  values.flatMap((value, e) => (value === undefined ? [] : [{ e, value, log: logarithm(value) }])),
);
const x = computed(() => scaleLinear([0, values.length - 1], [margin, width - margin]));
const y = computed(() => scaleLinear([0, Math.max(1, ...known.value.map(({ log }) => log))], [height - 26, 22]));
const label = (value: string): string => (value.length > 7 ? `${value[0]}.${value[1]}e${value.length - 1}` : value);
</script>

<template>
  <figure>
    <figcaption class="heading">{{ title }}, on a logarithmic scale</figcaption>
    <svg role="img" :aria-label="title" :viewBox="`0 0 ${width} ${height}`">
      <line :x1="margin - 12" :x2="width - margin + 12" :y1="y(0)" :y2="y(0)" />
      <text v-for="e in x.ticks(8).filter(Number.isInteger)" :key="e" :x="x(e)" :y="height - 6">e = {{ e }}</text>
      <polyline :points="known.map(({ e, log }) => `${x(e)},${y(log)}`).join(' ')" />
      <g v-for="{ e, value, log } in known" :key="e" :transform="`translate(${x(e)} ${y(log)})`">
        <circle r="3.5">
          <title>{{ value }}</title>
        </circle>
        <text v-if="known.length <= 10" y="-9" class="value">{{ label(value) }}</text>
      </g>
    </svg>
  </figure>
</template>

<style scoped>
svg {
  display: block;
  max-width: 520px;
}

line {
  stroke: var(--line-strong);
}

polyline {
  fill: none;
  stroke: var(--accent);
  stroke-width: 1.5;
}

circle {
  fill: var(--accent);
}

text {
  fill: var(--muted);
  font-size: 11px;
  text-anchor: middle;
}

.value {
  fill: var(--ink);
}
</style>
