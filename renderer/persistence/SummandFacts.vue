<script setup lang="ts">
import { computed } from 'vue';
import { counted, range, statusSentence, type PersistenceSummand } from '../../engine/entries/basics.ts';
import type { Typeset } from '../../engine/entries/formats.ts';
import DataTable from '../components/DataTable.vue';
import type { TableColumn } from '../components/table.ts';
import MathTex from '../math/MathTex.vue';

const { summand } = defineProps<{ summand: PersistenceSummand; name: Typeset }>();

function term([generator, scalar]: [number, string]): string {
  const factor = scalar === '1' ? '' : scalar === '-1' ? '-' : /.[-+]/.test(scalar) ? `(${scalar}) ` : `${scalar} `;
  return `${factor}g${generator}`;
}

const lines = computed(() => [
  ...summand.degrees.map((degree, generator) => ({ degree, text: `● g${generator}` })),
  ...summand.relations.map(({ degree, entries }) => ({
    degree,
    text: `× ${entries.map(term).join(' + ').replaceAll('+ -', '- ')} = 0`,
  })),
]);
const columns: TableColumn<number>[] = [
  { id: 'element', label: 'Generator or relation', width: 'minmax(0, 1fr)' },
  { id: 'grade', label: 'Grade', width: 'minmax(0, 1.3fr)' },
];
const gradeText = (row: number): string => `(${lines.value[row].degree.join(', ')})`;
</script>

<template>
  <section class="card facts-card" aria-label="Selected summand">
    <div class="row">
      <MathTex :tex="name.latex" />
      <span class="badge">{{ summand.interval ? 'an interval' : 'not an interval' }}</span>
      <span class="muted">
        {{ counted(summand.multiplicity, 'copy', 'copies') }}, {{ counted(summand.generators, 'generator') }},
        {{ counted(summand.relations.length, 'relation') }}
      </span>
    </div>
    <p class="muted">{{ statusSentence(summand) }}</p>
    <DataTable
      :key="summand.family"
      label="Generators and relations"
      :rows="range(0, lines.length)"
      :columns="columns"
      :row-key="(row) => row"
      :visible-rows="6"
    >
      <template #element="{ row }">
        <span class="mono small cut" :title="lines[row].text">{{ lines[row].text }}</span>
      </template>
      <template #grade="{ row }">
        <span class="mono small cut" :title="gradeText(row)">{{ gradeText(row) }}</span>
      </template>
    </DataTable>
  </section>
</template>

<style scoped>
.facts-card {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  padding: 12px 16px 14px;
}

.cut {
  overflow: hidden;
  text-overflow: ellipsis;
}
</style>
