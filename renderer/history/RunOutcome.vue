<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../engine/entries/basics.ts';
import type { Run } from '../../main/api/index.ts';
import { failureTitles, kindNames } from './words.ts';

/** How a run stands, in a few words. */
const { run } = defineProps<{ run: Run }>();

const outcome = computed((): { text: string; tone?: string } => {
  if (run.unsaved) return { text: 'Not saved', tone: 'bad' };
  switch (run.status) {
    case 'queued':
      return { text: 'Waiting…', tone: 'accent' };
    case 'running':
      return { text: 'Running…', tone: 'accent' };
    case 'interrupted':
      return { text: 'Interrupted', tone: 'warn' };
    case 'cancelled':
      return { text: 'Cancelled' };
    case 'failed':
      if (run.kind === 'session' && run.failure?.place)
        return { text: `Session, stopped in line ${run.failure.place.line}`, tone: 'bad' };
      return { text: failureTitles[run.failure?.cause ?? 'fault'], tone: 'bad' };
    default: {
      if (!run.digest) return { text: `${kindNames[run.kind]}, finished` };
      const { summands, classes, complete } = run.digest;
      if (summands === 0) return { text: 'No summands' };
      if (!complete) return { text: `${counted(summands, 'summand')}, not all proved`, tone: 'warn' };
      return { text: `${counted(summands, 'summand')} in ${counted(classes, 'class', 'classes')}` };
    }
  }
});
</script>

<template>
  <span :class="outcome.tone">{{ outcome.text }}</span>
</template>
