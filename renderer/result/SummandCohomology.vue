<script setup lang="ts">
import { computed } from 'vue';
import type { Summand } from '../../engine/entries/basics.ts';
import { cohomologyLatex } from '../../engine/entries/formats.ts';
import type { Run } from '../../main/api/index.ts';
import MathTex from '../math/MathTex.vue';
import { useMessages } from '../stores/messages.ts';
import OnRequest from './OnRequest.vue';

const { summand } = defineProps<{ summand: Summand; run: Run }>();
const table = computed(() => summand.identity?.cohomology);

function copyLatex(): Promise<void> | undefined {
  return table.value && useMessages().copy(cohomologyLatex(table.value), 'the table as LaTeX');
}
</script>

<template>
  <div v-if="table" class="stack">
    <div class="scroller" tabindex="0" role="group" aria-label="Cohomology">
      <table>
        <thead>
          <tr>
            <th scope="col"><MathTex tex="d" /></th>
            <th v-for="(_, k) in table.rows[0]" :key="k" scope="col" :class="{ own: table.from + k === 0 }">
              {{ String(table.from + k).replace('-', '−') }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, k) in table.rows.toReversed()" :key="k">
            <th scope="row" :aria-label="`h^${table.rows.length - 1 - k}`">
              <MathTex :tex="`h^{${table.rows.length - 1 - k}}`" />
            </th>
            <td v-for="(dimension, j) in row" :key="j" :class="{ own: table.from + j === 0, muted: !dimension }">
              {{ dimension || '·' }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <div class="row">
      <p class="grow muted small">The dimensions of the cohomology of its twist by <i>d</i>. A dot is zero.</p>
      <button class="button" @click="copyLatex">Copy as LaTeX</button>
    </div>
  </div>
  <p v-else-if="run.options.identify === true" class="muted">
    Its cohomology is too large to compute, or the grading does not say which variety is meant.
  </p>
  <OnRequest v-else :run="run" :options="{ identify: true }" action="Compute cohomology">
    The cohomology of each summand, with a longer search for its names.
  </OnRequest>
</template>

<style scoped>
.scroller {
  overflow: auto hidden;
}

table {
  border-collapse: collapse;
  font-variant-numeric: tabular-nums;
}

th,
td {
  min-width: 30px;
  padding: 3px 8px;
  font-weight: normal;
  text-align: right;
}

thead th {
  border-bottom: 1px solid var(--line-strong);
}

th:first-child {
  border-right: 1px solid var(--line-strong);
}

.own {
  background: color-mix(in srgb, var(--line) 45%, transparent);
}
</style>
