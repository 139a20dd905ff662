<script setup lang="ts">
import { computed } from 'vue';
import type { Run, StoredOptions } from '../../main/api/index.ts';
import { useExperiment } from '../stores/experiment.ts';
import { isActive, useRuns } from '../stores/runs.ts';

/** Offers to repeat a run with an option that makes it compute more. The slot says what. */
const props = defineProps<{ run: Run; options: StoredOptions; action: string }>();
const runs = useRuns();
const busy = computed(() => runs.all.some((other) => other.kind === props.run.kind && isActive(other)));

/** A session keeps the option, or its next statement would start it anew without. */
function request(): Promise<void> {
  const experiment = useExperiment();
  if (props.run.kind === 'session') experiment.edit({ options: { ...experiment.current?.options, ...props.options } });
  return runs.repeat(props.run, props.options);
}
</script>

<template>
  <div class="row request">
    <p class="grow muted"><slot /></p>
    <button class="button" :disabled="busy" @click="request">{{ action }}</button>
  </div>
</template>

<style scoped>
.request {
  gap: 16px;
}
</style>
