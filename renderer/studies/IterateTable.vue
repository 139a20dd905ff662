<script setup lang="ts">
import type { IterateRow, IterateStudy } from '../../engine/entries/basics.ts';
import { limitHeadings, polynomialLatex, rankText, type Typeset } from '../../engine/entries/formats.ts';
import { classColour } from '../components/colours.ts';
import MathTex from '../math/MathTex.vue';

defineProps<{ study: IterateStudy; rows: IterateRow[]; names: Typeset[] }>();
const selected = defineModel<number | undefined>({ default: undefined });
</script>

<template>
  <div class="scroller" tabindex="0" role="group" aria-label="Table of iterates">
    <table class="table" aria-label="Multiplicities">
      <thead>
        <tr>
          <th scope="col">Class</th>
          <th scope="col" class="number">Rank</th>
          <th v-for="{ iterate } in rows" :key="iterate" scope="col" class="number">e = {{ iterate }}</th>
          <th v-for="heading in limitHeadings(study)" :key="heading" scope="col" class="number">{{ heading }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ rank, firstSeen }, i) in study.classes" :key="i" :class="{ selected: selected === i }">
          <th scope="row">
            <button class="row" :aria-label="names[i].text" :aria-pressed="selected === i" @click="selected = i">
              <span class="swatch" :style="{ background: classColour(i) }" /><MathTex :tex="names[i].latex" />
            </button>
          </th>
          <td class="number muted">{{ rankText(rank) }}</td>
          <td
            v-for="{ iterate, multiplicities } in rows"
            :key="iterate"
            class="number count"
            :class="{ muted: multiplicities[i] === '0' }"
          >
            <span v-if="iterate === firstSeen" class="badge accent">new</span> {{ multiplicities[i] }}
          </td>
          <td v-for="(limits, r) in study.limits?.byResidue" :key="r" class="number">
            <MathTex :tex="polynomialLatex(limits[i])" />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  overflow-x: auto;
}

.count {
  min-width: 90px;
  max-width: 420px;
  overflow-wrap: anywhere;
}

.selected {
  background: var(--accent-wash);
}
</style>
