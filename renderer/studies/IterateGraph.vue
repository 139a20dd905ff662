<script setup lang="ts">
import { computed } from 'vue';
import type { IterateStudy } from '../../engine/entries/basics.ts';
import type { Typeset } from '../../engine/entries/formats.ts';
import { classColour } from '../components/colours.ts';
import MathTex from '../math/MathTex.vue';
import { layOutGraph, mostEdges, nodeHeight, type GraphLayout } from './graph-layout.ts';

const { study, names } = defineProps<{ study: IterateStudy; names: Typeset[] }>();
const selected = defineModel<number | undefined>({ default: undefined });
const mostLabelledEdges = 30;

const graph = computed(() => layOutGraph(study, names));
type Edge = GraphLayout['edges'][number];
const leavesSelected = ({ from, to, mutual }: Edge): boolean =>
  selected.value === from || (mutual && selected.value === to);
const labelled = (edge: Edge): boolean =>
  selected.value === undefined ? (graph.value?.edges.length ?? 0) <= mostLabelledEdges : leavesSelected(edge);
const colourOf = (edge: Edge): string =>
  selected.value !== undefined && leavesSelected(edge)
    ? classColour(selected.value)
    : edge.mutual
      ? 'var(--muted)'
      : classColour(edge.from);
</script>

<template>
  <p v-if="!graph" class="muted">The graph has more than {{ mostEdges }} arrows, which is too many to draw.</p>
  <div v-else class="scroller">
    <div class="graph" :style="{ width: `${graph.width}px`, height: `${graph.height}px` }">
      <svg
        :width="graph.width"
        :height="graph.height"
        role="img"
        aria-label="Which class occurs in the pushforward of which"
      >
        <marker
          id="iterate-arrow"
          viewBox="0 0 8 8"
          refX="8"
          refY="4"
          markerWidth="5"
          markerHeight="5"
          orient="auto-start-reverse"
        >
          <path d="M0 0L8 4L0 8z" fill="context-stroke" />
        </marker>
        <g
          v-for="(edge, n) in graph.edges"
          :key="n"
          :class="{ faint: selected !== undefined && !leavesSelected(edge) }"
        >
          <path
            class="edge"
            :d="edge.path"
            :style="{ stroke: colourOf(edge) }"
            :marker-start="edge.mutual ? 'url(#iterate-arrow)' : undefined"
            marker-end="url(#iterate-arrow)"
          />
          <text v-if="labelled(edge)" :x="edge.label.x" :y="edge.label.y + 4" text-anchor="middle">
            {{ edge.multiplicity }}
          </text>
        </g>
      </svg>
      <button
        v-for="({ x, y, width }, i) in graph.nodes"
        :key="i"
        class="node"
        :class="{ open: !study.classes[i].pushforward }"
        :aria-label="`${names[i].text} in the graph`"
        :aria-pressed="selected === i"
        :style="{
          left: `${x}px`,
          top: `${y}px`,
          width: `${width}px`,
          height: `${nodeHeight}px`,
          borderColor: classColour(i),
        }"
        @click="selected = selected === i ? undefined : i"
      >
        <MathTex :tex="names[i].latex" />
      </button>
    </div>
  </div>
  <p v-if="graph" class="muted small">
    An arrow leads from a class to each class in its pushforward, and gives the number of copies.
    <template v-if="!study.closed">A class in a broken frame has not been pushed forward.</template>
  </p>
</template>

<style scoped>
.scroller {
  max-height: 560px;
  overflow: auto;
}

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

.node {
  --math-size: 13px;

  position: absolute;
  border: 1.5px solid;
  border-radius: 14px;
  background: var(--paper);
  text-align: center;
  white-space: nowrap;
  translate: -50% -50%;
}

.open {
  border-style: dashed;
}

.node[aria-pressed='true'] {
  background: var(--accent-wash);
}
</style>
