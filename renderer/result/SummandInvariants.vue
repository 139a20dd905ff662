<script setup lang="ts">
import { computed } from 'vue';
import type { Summand } from '../../engine/entries/basics.ts';
import { bettiLatex, fieldLatex, hilbertSeriesLatex, idealLatex } from '../../engine/entries/formats.ts';
import type { Run } from '../../main/api/index.ts';
import MathTex from '../math/MathTex.vue';
import OnRequest from './OnRequest.vue';

const { summand } = defineProps<{ summand: Summand; run: Run }>();

/** Longer formulas take too long to typeset. The export as JSON has them. */
const longest = 6000;

const facts = computed(() => {
  const { hilbertSeries, betti, annihilator, endomorphismDimension, radicalDimension, splitsOver } =
    summand.invariants ?? {};
  const all = {
    'Hilbert series': hilbertSeries && hilbertSeriesLatex(hilbertSeries),
    'Betti table': betti && bettiLatex(betti),
    Annihilator: annihilator && idealLatex(annihilator),
    Endomorphisms: endomorphismDimension === undefined ? undefined : `\\text{dimension } ${endomorphismDimension}`,
    'Their radical': radicalDimension === undefined ? undefined : `\\text{dimension } ${radicalDimension}`,
    'Residue degree': summand.residueDegree?.toString(),
    'Splits over': splitsOver === null ? '\\text{no extension}' : splitsOver && fieldLatex(splitsOver),
  };
  return Object.entries(all).flatMap(([name, tex]) => (tex ? [{ name, tex }] : []));
});
</script>

<template>
  <div class="stack">
    <div v-if="facts.length" class="scroller" tabindex="0" role="group" aria-label="Invariants">
      <dl class="facts">
        <template v-for="{ name, tex } in facts" :key="name">
          <dt>{{ name }}</dt>
          <dd v-if="tex.length <= longest"><MathTex :tex="tex" /></dd>
          <dd v-else class="muted">Too long to show. It is in the export as JSON.</dd>
        </template>
      </dl>
    </div>
    <OnRequest v-if="!run.options.invariants" :run="run" :options="{ invariants: true }" action="Compute invariants">
      The Hilbert series, Betti table, annihilator and endomorphisms of each summand.
    </OnRequest>
  </div>
</template>

<style scoped>
.scroller {
  --math-size: 14px;

  overflow: auto hidden;
}

.facts {
  align-items: center;
  row-gap: 12px;
  padding: 2px 0;
}
</style>
