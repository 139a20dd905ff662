<script setup lang="ts">
import { computed } from 'vue';
import type { IterateStudy } from '../../engine/entries/basics.ts';
import type { Typeset } from '../../engine/entries/formats.ts';
import { classColour } from '../components/colours.ts';
import MathTex from '../math/MathTex.vue';

/** The classes on a circle, with an arrow to each class in the pushforward. An open disc was not followed. */
const { study } = defineProps<{ study: IterateStudy; names: Typeset[] }>();
const selected = defineModel<number | undefined>({ default: undefined });

type Point = [number, number];
const [width, height, radius, disc] = [440, 340, 112, 7];
const mostLabelledEdges = 12;
const mostLabelledNodes = 24;

/** The point at some distance from the centre, in the direction of a class or a little beside it. */
function at(index: number, distance: number, turn = 0): Point {
  const angle = (2 * Math.PI * index) / study.classes.length + turn;
  return [width / 2 - distance * Math.cos(angle), height / 2 - distance * Math.sin(angle)];
}

function towards([x, y]: Point, [u, v]: Point, length: number): Point {
  const share = length / Math.hypot(u - x, v - y);
  return [x + (u - x) * share, y + (v - y) * share];
}

/** Arrows bend to their right, so that two opposite ones stay apart. */
function arrow(from: number, to: number): { path: string; label: Point } {
  const [a, b] = [at(from, radius), at(to, radius)];
  if (from === to) {
    const [out, back] = [at(from, radius + 40, -0.2), at(from, radius + 40, 0.2)];
    return {
      path: `M${towards(a, out, disc)}C${out} ${back} ${towards(a, back, disc + 2)}`,
      label: at(from, radius + 22, 0.17),
    };
  }
  const bent = (share: number): Point => [
    (a[0] + b[0]) / 2 - (b[1] - a[1]) * share,
    (a[1] + b[1]) / 2 + (b[0] - a[0]) * share,
  ];
  return {
    path: `M${towards(a, bent(0.16), disc)}Q${bent(0.16)} ${towards(b, bent(0.16), disc + 2)}`,
    label: bent(0.08),
  };
}

const edges = computed(() =>
  study.classes.flatMap(({ pushforward = [] }, from) =>
    pushforward.map(({ index, multiplicity }) => ({ from, multiplicity, ...arrow(from, index) })),
  ),
);
const labelled = (from: number): boolean =>
  selected.value === undefined ? edges.value.length <= mostLabelledEdges : from === selected.value;
</script>

<template>
  <div class="graph" :style="{ width: `${width}px`, height: `${height}px` }">
    <svg :width="width" :height="height" role="img" aria-label="Which class occurs in the pushforward of which">
      <marker id="iterate-arrow" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="6" markerHeight="6" orient="auto">
        <path d="M0 0L8 4L0 8z" fill="context-stroke" />
      </marker>
      <g
        v-for="({ from, multiplicity, path, label }, n) in edges"
        :key="n"
        :class="{ faint: selected !== undefined && from !== selected }"
      >
        <path class="edge" :d="path" :style="{ stroke: classColour(from) }" marker-end="url(#iterate-arrow)" />
        <text v-if="labelled(from)" :x="label[0]" :y="label[1] + 4" text-anchor="middle">{{ multiplicity }}</text>
      </g>
      <circle
        v-for="({ pushforward }, i) in study.classes"
        :key="i"
        :cx="at(i, radius)[0]"
        :cy="at(i, radius)[1]"
        :r="disc"
        :style="{ stroke: classColour(i), fill: pushforward ? classColour(i) : 'var(--paper)' }"
        @click="selected = selected === i ? undefined : i"
      >
        <title>{{ names[i].text }}</title>
      </circle>
    </svg>
    <template v-for="(name, i) in names" :key="i">
      <MathTex
        v-if="names.length <= mostLabelledNodes || i === selected"
        class="name"
        :tex="name.latex"
        :style="{
          left: `${width / 2 + 1.18 * (at(i, radius + 46)[0] - width / 2)}px`,
          top: `${at(i, radius + 46)[1]}px`,
        }"
      />
    </template>
  </div>
</template>

<style scoped>
.graph {
  position: relative;
  margin: 0 auto;
}

.edge {
  fill: none;
  stroke-width: 1.3;
}

.faint {
  opacity: 0.15;
}

text {
  fill: var(--ink);
  font-size: 11px;
  stroke: var(--paper);
  stroke-width: 4;
  paint-order: stroke;
}

circle {
  stroke-width: 2;
  cursor: pointer;
}

.name {
  --math-size: 13px;

  position: absolute;
  white-space: nowrap;
  translate: -50% -50%;
}
</style>
