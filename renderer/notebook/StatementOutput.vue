<script setup lang="ts">
import { computed, ref } from 'vue';
import { counted, type TranscriptEntry } from '../../engine/entries/basics.ts';
import { showsDecomposition } from '../../engine/entries/formats.ts';
import type { Run } from '../../main/api/index.ts';
import JobProgress from '../jobs/JobProgress.vue';
import MathTex from '../math/MathTex.vue';
import { useJobs } from '../stores/jobs.ts';
import { isActive, useRuns } from '../stores/runs.ts';
import SummandList from './SummandList.vue';

/** What one statement gave. `stale`: the script has changed since, in this statement or before it. */
const { run, entry } = defineProps<{ run: Run; entry: TranscriptEntry; stale?: boolean }>();
const [runs, jobs] = [useRuns(), useJobs()];
/** Longer formulas take too long to typeset. */
const longestFormula = 6000;
const resultsShown = ref(4);

const value = computed(() => (showsDecomposition(entry) ? undefined : entry.value));
const isTypeset = computed(
  () =>
    value.value?.latex && value.value.latex.length <= longestFormula && !['String', 'Net'].includes(value.value.type),
);
/** Statements that wait behind this one would start the session again. */
const cancel = (): Promise<unknown> =>
  Promise.all(runs.all.filter((each) => each.kind === 'session' && isActive(each)).map(runs.cancel));
</script>

<template>
  <div class="output" :class="{ stale }" role="group" :aria-label="`Output of line ${entry.place.line}`">
    <span v-if="stale" class="badge" title="The script has changed here or above. Shift+Enter runs it again."
      >out of date</span
    >
    <pre v-if="entry.output" tabindex="0">{{ entry.output }}</pre>
    <div v-if="value && isTypeset" class="value" tabindex="-1" :title="value.type"><MathTex :tex="value.latex" /></div>
    <pre v-else-if="value" tabindex="0" :title="value.type">{{ value.lines.join('\n') }}</pre>
    <SummandList
      v-for="kept in entry.results.slice(0, resultsShown)"
      :key="kept.cell"
      :run="run"
      :kept="kept"
      :listed="kept.list !== undefined"
    />
    <p v-if="entry.results.length > resultsShown">
      <button class="link" @click="resultsShown += 20">
        {{ counted(entry.results.length - resultsShown, 'more decomposition') }}
      </button>
    </p>
    <p v-for="warning in entry.warnings" :key="warning" class="small warn">{{ warning }}</p>
    <p v-if="entry.error" class="notice bad" role="alert">{{ entry.error }}</p>
    <JobProgress v-else-if="entry.unfinished && isActive(run)" :job="jobs.ofRun(run)[0]" @cancel="cancel" />
    <p v-else-if="entry.unfinished" class="small warn">{{ run.failure?.message ?? 'Cancelled here.' }}</p>
  </div>
</template>

<style scoped>
.output {
  display: grid;
  position: relative;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  margin: 3px 14px 10px 6px;
  padding: 3px 0 3px 12px;
  border-left: 2px solid var(--line-strong);
  font: 13px/1.45 var(--sans);
  white-space: normal;
  word-break: normal;
  overflow-wrap: normal;
}

.stale {
  border-left-style: dashed;
  color: var(--muted);
}

.stale > :nth-child(2) {
  margin-right: 84px;
}

.badge {
  position: absolute;
  top: 2px;
  right: 0;
}

.value {
  padding: 2px 0;
  overflow: auto hidden;
}

pre {
  max-height: 320px;
  overflow: auto;
  font: 12.5px/1.4 var(--mono);
  font-variant-ligatures: none;
}

.notice {
  white-space: pre-wrap;
}
</style>
