<script setup lang="ts">
import type { ReportBlock } from '../../engine/entries/formats.ts';
import ReportCell from './ReportCell.vue';
import WrappedSum from './WrappedSum.vue';

defineProps<{ blocks: ReportBlock[] }>();
</script>

<template>
  <template v-for="(block, b) in blocks" :key="b">
    <p v-if="'sentence' in block" class="prose">
      <ReportCell v-for="(cell, i) in block.sentence" :key="i" :cell="cell" />
    </p>
    <p v-else-if="'formula' in block"><WrappedSum :sum="block.formula" /></p>
    <table v-else class="table">
      <thead>
        <tr>
          <th v-for="(cell, j) in block.header" :key="j" scope="col"><ReportCell :cell="cell" /></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, i) in block.rows" :key="i">
          <td v-for="(cell, j) in row" :key="j"><ReportCell :cell="cell" /></td>
        </tr>
      </tbody>
    </table>
  </template>
</template>
