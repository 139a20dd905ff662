<script setup lang="ts">
import { computed } from 'vue';
import { counted, type FieldComparison } from '../../engine/entries/basics.ts';
import {
  columnFormula,
  fieldLatex,
  omissionSentence,
  powerFormula,
  rankText,
  statusText,
  type Typeset,
} from '../../engine/entries/formats.ts';
import { classColour } from '../components/colours.ts';
import MathTex from '../math/MathTex.vue';
import { layOutTower, type TowerNode } from './tower-layout.ts';
import WrappedSum from './WrappedSum.vue';

/** Decompositions over a tower of fields side by side, with a line from each class to those that it splits into. */
const { study, tower, names } = defineProps<{ study: FieldComparison; tower: number[]; names: Typeset[][] }>();
const selected = defineModel<[column: number, index: number] | undefined>({ default: undefined });

const [nodeWidth, gap, rowHeight] = [340, 110, 36];

const layout = computed(() => layOutTower(study, tower));
const omission = computed(() => omissionSentence(study, tower));
const width = computed(() => tower.length * (nodeWidth + gap) - gap);
const left = (node: TowerNode): number => node.level * (nodeWidth + gap);
const middle = (node: TowerNode): number => (node.row + 0.5) * rowHeight;

function link(node: TowerNode, parent: TowerNode): string {
  const [start, end] = [left(parent) + nodeWidth, left(node)];
  return `M${start} ${middle(parent)}C${start + gap / 2} ${middle(parent)} ${end - gap / 2} ${middle(node)} ${end} ${middle(node)}`;
}

function facts({ column, index }: TowerNode): string {
  const { summands, extension } = study.columns[column];
  const { rank, generators, status } = summands[index];
  const orbit = extension?.conjugates.find((members) => members.includes(index));
  const conjugates = orbit?.length === 2 ? 'conjugate pair' : orbit && `${orbit.length} conjugates`;
  const size = rank ? `rank ${rankText(rank)}` : counted(generators, 'generator');
  return [size, status === 'indecomposable' ? '' : statusText({ status }), conjugates].filter(Boolean).join(' · ');
}
</script>

<template>
  <section class="tower" tabindex="0" :aria-label="tower.map((j) => study.columns[j].field).join(' to ')">
    <div class="heads" :style="{ gridAutoColumns: `${nodeWidth}px`, columnGap: `${gap}px` }">
      <div v-for="j in tower" :key="j">
        <h2 class="heading">Over <MathTex :tex="fieldLatex(study.columns[j].field)" /></h2>
        <WrappedSum :sum="columnFormula(study, study.columns[j], names[j])" />
      </div>
    </div>
    <p v-if="omission" class="muted">{{ omission }}</p>
    <div class="forest" :style="{ width: `${width}px`, height: `${layout.rows * rowHeight}px` }">
      <svg :width="width" :height="layout.rows * rowHeight" aria-hidden="true">
        <template v-for="(node, n) in layout.nodes" :key="n">
          <path
            v-if="node.parent"
            class="split"
            :d="link(node, node.parent)"
            :style="{ stroke: classColour(node.root) }"
          />
          <text v-if="node.times > 1" :x="left(node) - 6" :y="middle(node) - 5" text-anchor="end">
            ×{{ node.times }}
          </text>
        </template>
      </svg>
      <button
        v-for="(node, n) in layout.nodes"
        :key="n"
        class="row node"
        :aria-pressed="selected?.[0] === node.column && selected[1] === node.index"
        :style="{
          left: `${left(node)}px`,
          top: `${middle(node)}px`,
          width: `${nodeWidth}px`,
          borderLeftColor: classColour(node.root),
        }"
        @click="selected = [node.column, node.index]"
      >
        <MathTex
          class="grow"
          :tex="
            powerFormula(names[node.column][node.index], study.columns[node.column].summands[node.index].multiplicity)
              .latex
          "
        />
        <span class="muted small">{{ facts(node) }}</span>
      </button>
    </div>
  </section>
</template>

<style scoped>
.tower {
  overflow-x: auto;
}

.heads {
  display: grid;
  grid-auto-flow: column;
  margin-bottom: 10px;
}

.forest {
  position: relative;
}

.split {
  fill: none;
  stroke-width: 1.5;
}

text {
  fill: var(--muted);
  font-size: 11px;
}

.node {
  position: absolute;
  height: 30px;
  padding: 0 10px;
  overflow: hidden;
  border: 1px solid var(--line);
  border-left-width: 4px;
  border-radius: var(--radius);
  background: var(--well);
  text-align: left;
  white-space: nowrap;
  translate: 0 -50%;
}

.node[aria-pressed='true'] {
  background: var(--accent-wash);
}
</style>
