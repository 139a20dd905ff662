<script setup lang="ts">
import type { Place } from '../../engine/entries/basics.ts';
import type { Run } from '../../main/api/index.ts';
import { failureTitles } from '../history/words.ts';
import { useJobs } from '../stores/jobs.ts';
import { isActive, useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';
import JobProgress from './JobProgress.vue';

/** Whatever there is to say about a run besides its result: progress, a failure, an interruption. */
const { onReveal = undefined } = defineProps<{ run: Run; onReveal?: (place: Place) => void }>();
const runs = useRuns();
const jobs = useJobs();
const workbench = useWorkbench();
</script>

<template>
  <p v-if="run.unsaved" class="notice bad row" role="alert">
    <span class="grow"><strong>This run is not in the project file.</strong> {{ run.unsaved }}</span>
    <button class="button" @click="runs.save(run)">Save again</button>
  </p>
  <JobProgress v-if="isActive(run)" :job="jobs.ofRun(run)[0]" @cancel="runs.cancel(run)" />
  <div v-else-if="run.failure" class="notice bad row failure" role="alert">
    <div class="grow">
      <strong>{{ failureTitles[run.failure.cause] }}</strong>
      <p>{{ run.failure.message }}</p>
    </div>
    <button v-if="run.failure.place" class="button" :disabled="!onReveal" @click="onReveal?.(run.failure.place)">
      Line {{ run.failure.place.line }}, column {{ run.failure.place.column }}
    </button>
    <button v-if="run.failure.cause === 'memory'" class="button" @click="workbench.view = 'settings'">Settings</button>
    <button v-if="run.failure.cause !== 'refusal'" class="button" @click="runs.repeat(run)">Repeat</button>
  </div>
  <p v-else-if="run.status === 'interrupted'" class="notice warn row" role="status">
    <span v-if="run.kind === 'sweep'" class="grow">
      <strong>Not finished.</strong> Resuming computes the cells that are left, on this machine.
    </span>
    <span v-else class="grow">
      <strong>Interrupted.</strong> The application stopped during this run. Resuming skips the blocks in the cache.
    </span>
    <button class="button" @click="runs.cancel(run)">Give up</button>
    <button class="button" @click="runs.resume(run)">Resume</button>
  </p>
  <p v-else-if="run.status === 'cancelled'" class="notice row" role="status">
    <span class="grow"><strong>Cancelled.</strong> The run stays in the history.</span>
    <button class="button" @click="runs.repeat(run)">Repeat</button>
  </p>
</template>

<style scoped>
.failure {
  padding: 12px 16px;
}

.failure p {
  margin-top: 2px;
  white-space: pre-wrap;
}
</style>
