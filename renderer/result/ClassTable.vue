<script setup lang="ts">
import { computed } from 'vue';
import { range, type Result } from '../../engine/entries/basics.ts';
import { rankText, type Typeset } from '../../engine/entries/formats.ts';
import { classColour } from '../components/colours.ts';
import DataTable from '../components/DataTable.vue';
import type { TableColumn } from '../components/table.ts';
import MathTex from '../math/MathTex.vue';

const { summands } = defineProps<{ summands: Result['summands']; names: Typeset[] }>();
const selected = defineModel<number | undefined>('selected', { default: undefined });

const statuses = { indecomposable: 'indecomposable', 'splits-formally': 'splits formally', undecided: 'undecided' };

const indices = computed(() => range(0, summands.length));
const columns: TableColumn<number>[] = [
  { id: 'name', label: 'Class', width: 'minmax(0, 1fr)', value: (index) => index },
  { id: 'multiplicity', label: 'Mult.', width: '62px', numeric: true, value: (index) => summands[index].multiplicity },
  { id: 'rank', label: 'Rank', width: '56px', numeric: true, value: (index) => summands[index].rank },
  { id: 'generators', label: 'Gens.', width: '62px', numeric: true, value: (index) => summands[index].generators },
  { id: 'status', label: 'Status', width: '120px', value: (index) => summands[index].status },
];
</script>

<template>
  <DataTable
    v-model:selected="selected"
    label="Classes of summands"
    :rows="indices"
    :columns="columns"
    :row-key="(index) => index"
  >
    <template #name="{ row }">
      <span class="swatch" :style="{ background: classColour(row) }" />
      <MathTex class="name" :tex="names[row].latex" />
    </template>
    <template #rank="{ row }">{{ rankText(summands[row].rank) }}</template>
    <template #status="{ row }">
      <span class="small" :class="summands[row].status === 'indecomposable' ? 'muted' : 'warn'">
        {{ statuses[summands[row].status] }}
      </span>
    </template>
  </DataTable>
</template>

<style scoped>
.name {
  --math-size: 14px;
}
</style>
