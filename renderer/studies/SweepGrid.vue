<script setup lang="ts">
import { computed } from 'vue';
import { groupBy, type SweepRange } from '../../engine/entries/basics.ts';
import { rankPattern } from '../../engine/entries/formats.ts';
import { cellName, type GridCell } from './sweep-grid.ts';
import WrappedSum from './WrappedSum.vue';

/** Of several variables, the last runs across. */
const { ranges, cells } = defineProps<{ ranges: SweepRange[]; cells: GridCell[] }>();
const opened = defineModel<number | undefined>({ default: undefined });
const mostCellsShown = 400;

const across = computed(() => (ranges.length > 1 ? ranges[ranges.length - 1] : undefined));
const down = computed(() => (across.value ? ranges.slice(0, -1) : ranges));
const rows = computed(() => groupBy(cells.slice(0, mostCellsShown), ({ values }) => cellName(down.value, values)));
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
          <td
            v-for="{ index, values, summands, sum, text, tone } in row"
            :key="index"
            :class="{ opened: opened === index }"
          >
            <button
              v-if="summands"
              class="cell"
              :class="{ wide: !across }"
              :title="`Open the result for ${cellName(ranges, values)}`"
              :aria-pressed="opened === index"
              @click="opened = opened === index ? undefined : index"
            >
              <span class="pattern">{{ rankPattern(summands) || 'zero' }}</span>
              <WrappedSum v-if="sum" class="muted" :sum="sum" />
            </button>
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

.cell {
  display: grid;
  gap: 2px 20px;
  width: 100%;
  text-align: left;
}

.wide {
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  align-items: baseline;
}

td:has(.cell:hover) {
  background: var(--hover);
}

td.opened {
  background: var(--accent-wash);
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
