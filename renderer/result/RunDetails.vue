<script setup lang="ts">
import { computed } from 'vue';
import { counted, phases, type Result } from '../../engine/entries/basics.ts';
import type { Run } from '../../main/api/index.ts';
import { formatBytes, formatDate, formatSeconds } from '../components/format.ts';
import { phaseNames } from '../jobs/phases.ts';
import VerifyAgain from './VerifyAgain.vue';

const { run, result } = defineProps<{ run: Run; result: Result }>();

const timings = computed(() =>
  phases.flatMap((phase) => {
    const seconds = run.timings[phase];
    return seconds === undefined ? [] : [{ name: phaseNames[phase], seconds }];
  }),
);
const longest = computed(() => Math.max(1e-6, ...timings.value.map((timing) => timing.seconds)));

const cacheUse = computed(() => {
  if (!result.cache) return 'Not in use.';
  const { result: whole, blocks, endomorphismsReused, endomorphismsSolved } = result.cache;
  if (whole) return 'The whole result came from the cache.';
  const bases = (count: number): string => `${counted(count, 'basis', 'bases')} of endomorphisms`;
  const reused = [blocks && counted(blocks, 'block'), endomorphismsReused && bases(endomorphismsReused)];
  const solved = endomorphismsSolved ? `; ${bases(endomorphismsSolved)} had to be computed` : '';
  return `${reused.filter(Boolean).join(' and ') || 'Nothing'} came from the cache${solved}.`;
});
</script>

<template>
  <div class="result-columns details">
    <section class="stack" aria-label="About the run">
      <h2 class="heading">Run {{ run.id }}</h2>
      <dl class="facts">
        <dt>Date</dt>
        <dd>{{ formatDate(run.date) }}</dd>
        <dt>Time</dt>
        <dd>{{ formatSeconds(run.seconds ?? 0) }}</dd>
        <template v-if="run.peakMemory">
          <dt>Memory</dt>
          <dd>{{ formatBytes(run.peakMemory) }}</dd>
        </template>
        <dt>Seed</dt>
        <dd>{{ run.seed }}</dd>
        <dt>Version</dt>
        <dd>{{ run.version }}</dd>
        <dt>Cache</dt>
        <dd>{{ cacheUse }}</dd>
        <dt>Claims</dt>
        <dd><VerifyAgain :key="run.id" :run="run" /></dd>
      </dl>
    </section>
    <section v-if="timings.length" class="stack">
      <h2 class="heading">Time in each phase</h2>
      <dl class="facts">
        <template v-for="{ name, seconds } in timings" :key="name">
          <dt>{{ name }}</dt>
          <dd class="timing">
            <span>{{ formatSeconds(seconds) }}</span>
            <span class="bar" :style="{ width: `${(100 * seconds) / longest}%` }" />
          </dd>
        </template>
      </dl>
    </section>
  </div>
</template>

<style scoped>
.details {
  margin-top: 12px;
  padding-top: 18px;
  border-top: 1px solid var(--line);
}

.stack {
  gap: 8px;
}

.timing {
  display: grid;
  grid-template-columns: 72px 1fr;
  align-items: center;
  gap: 10px;
  text-align: right;
}

.bar {
  min-width: 1px;
  height: 6px;
  border-radius: 1px;
  background: var(--line-strong);
}
</style>
