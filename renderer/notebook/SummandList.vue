<script setup lang="ts">
import { computed, ref } from 'vue';
import { counted, type KeptResult, type ModuleResult } from '../../engine/entries/basics.ts';
import { classNames, rankText, statusText, summarySentence } from '../../engine/entries/formats.ts';
import type { Run } from '../../main/api/index.ts';
import AppIcon from '../components/AppIcon.vue';
import MathTex from '../math/MathTex.vue';
import CellResult from '../result/CellResult.vue';
import DecompositionFormula from '../result/DecompositionFormula.vue';
import { useGivenNames } from '../result/names.ts';
import { provideCell } from '../result/result-scope.ts';
import RankNote from '../result/RankNote.vue';
import RingLine from '../result/RingLine.vue';
import ContinueButton from './ContinueButton.vue';

/** A decomposition under its statement: the formula and a line for each class, or on request the full result. */
const { run, kept } = defineProps<{ run: Run; kept: KeptResult; listed: boolean }>();
const mostRows = 8;

provideCell(() => kept.cell);
const result = computed(() => kept.result as ModuleResult);
const given = useGivenNames(() => result.value);
const names = computed(() => classNames(result.value, given.value));
const sound = computed(() => result.value.complete && result.value.verified);
const isOpen = ref(false);
</script>

<template>
  <section v-if="isOpen" class="card full" aria-label="Full result">
    <CellResult :run="run" :cell="kept.cell"
      ><button class="link" @click="isOpen = false">Show less</button></CellResult
    >
  </section>
  <section v-else class="brief" aria-label="Summands">
    <div class="statement">
      <DecompositionFormula :result="result" @update:selected="isOpen = true" />
      <RingLine :result="result" />
    </div>
    <p class="row small muted">
      <AppIcon :name="sound ? 'check' : 'warning'" :class="sound ? 'good' : 'warn'" />
      {{ summarySentence(result) }}
      <button class="link" @click="isOpen = true">Open the full result</button>
    </p>
    <table v-if="listed && result.summands.length" class="small">
      <tr v-for="(summand, index) in result.summands.slice(0, mostRows)" :key="index">
        <th scope="row">
          <MathTex :tex="names[index].latex" />
        </th>
        <td class="muted">
          <code v-if="kept.list && !kept.list.startsWith('(')">{{ kept.list }}#{{ kept.positions[index] }}</code>
        </td>
        <td>{{ summand.rank === null ? '' : `rank ${rankText(summand.rank)}` }}</td>
        <td>{{ counted(summand.generators, 'generator') }}</td>
        <td :class="summand.status === 'indecomposable' ? 'muted' : 'warn'">{{ statusText(summand) }}</td>
        <td><ContinueButton :run="run" :result="result" :index="index" :name="names[index].text" /></td>
      </tr>
    </table>
    <RankNote v-if="listed" :classes="result.summands" />
    <p v-if="listed && result.summands.length > mostRows" class="small muted">
      The full result has {{ counted(result.summands.length - mostRows, 'more class', 'more classes') }}.
    </p>
  </section>
</template>

<style scoped>
.full {
  padding: 8px 16px 14px;
  background: var(--paper);
}

.brief {
  --formula-size: 17px;

  display: grid;
  gap: 2px;
}

.statement {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 16px;
}

.brief :deep(.formula) {
  justify-content: start;
}

p.row {
  flex-wrap: wrap;
  gap: 2px 6px;
}

table {
  --math-size: 14px;

  justify-self: start;
  margin-top: 2px;
  border-collapse: collapse;
}

th,
td {
  padding: 2px 22px 2px 0;
  font-weight: 400;
  text-align: left;
}
</style>
