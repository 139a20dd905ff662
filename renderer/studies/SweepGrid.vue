<script setup lang="ts">
import { computed } from 'vue';
import { groupBy, type SweepRange } from '../../engine/entries/basics.ts';
import type { GridCell } from './sweep-grid.ts';
import WrappedSum from './WrappedSum.vue';

/** Of several variables, the last runs across. */
const { ranges, cells } = defineProps<{ ranges: SweepRange[]; cells: GridCell[] }>();
const mostCellsShown = 400;

const across = computed(() => (ranges.length > 1 ? ranges[ranges.length - 1] : undefined));
const down = computed(() => (across.value ? ranges.slice(0, -1) : ranges));
const rows = computed(() =>
  groupBy(cells.slice(0, mostCellsShown), ({ values }) =>
    down.value.map(({ variable }, i) => `${variable} = ${values[i]}`).join(', '),
  ),
);
</script>

<template>
  <div class="scroller" tabindex="0" role="group" aria-label="Grid of the sweep">
    <table class="table" aria-label="Cells">
      <thead v-if="across">
        <tr>
          <td />
          <th v-for="value in across.values.slice(0, mostCellsShown)" :key="value" scope="col">
            {{ across.variable }} = {{ value }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="[heading, row] in rows" :key="heading">
          <th scope="row" class="muted">{{ heading }}</th>
          <td v-for="({ sum, text, tone }, j) in row" :key="j">
            <WrappedSum v-if="sum" :sum="sum" />
            <div v-if="text" :class="tone">{{ text }}</div>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p v-if="cells.length > mostCellsShown" class="muted">
    These are the first {{ mostCellsShown }} of {{ cells.length }} cells. The exports have them all.
  </p>
</template>

<style scoped>
.scroller {
  overflow-x: auto;
}

tbody th {
  width: 1%;
  white-space: nowrap;
}

tbody td {
  min-width: 150px;
  height: 36px;
  border-left: 1px solid var(--line);
}

tbody tr + tr {
  border-top: 1px solid var(--line);
}
</style>
