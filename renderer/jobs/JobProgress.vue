<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../engine/entries/basics.ts';
import type { Job } from '../../main/api/index.ts';
import { formatBytes, formatSeconds } from '../components/format.ts';
import { phaseNames } from './phases.ts';

/** Without a job, the run has not reached the queue yet. */
const { job = undefined } = defineProps<{ job?: Job }>();
const emit = defineEmits<{ cancel: [] }>();

const activity = computed(() => {
  if (job?.state === 'queued') return 'Waiting for a free worker';
  return job?.phase ? phaseNames[job.phase] : 'Starting';
});
/** Until a block is done there is nothing to measure by, and a bar without a value only shows that work goes on. */
const measure = computed(() => {
  if (job?.state === 'queued') return { value: 0 };
  return job?.blocksDone ? { value: job.blocksDone, max: job.blocksTotal } : {};
});
</script>

<template>
  <div class="job">
    <div class="row">
      <span class="grow truncate"><slot /> {{ activity }}</span>
      <span v-if="job?.state === 'running'" class="muted small">
        <template v-if="job.blocksTotal">{{ job.blocksDone }} of {{ counted(job.blocksTotal, 'block') }} ·</template>
        {{ formatSeconds(job.seconds) }} · {{ formatBytes(job.memory) }}
      </span>
    </div>
    <progress aria-label="Blocks done" v-bind="measure" />
    <button class="button" @click="emit('cancel')">Cancel</button>
  </div>
</template>

<style scoped>
.job {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  gap: 6px 20px;
  padding: 12px 16px;
  border: 1px solid var(--line);
  border-radius: 8px;
  font-variant-numeric: tabular-nums;
}

.button {
  grid-area: 1 / 2 / 3;
}
</style>
