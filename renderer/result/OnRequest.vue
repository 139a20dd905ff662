<script setup lang="ts">
import { computed } from 'vue';
import type { Run, StoredOptions } from '../../main/api/index.ts';
import { isActive, useRuns } from '../stores/runs.ts';

/** Offers to repeat a run with an option that makes it compute more. The slot says what. */
const props = defineProps<{ run: Run; options: StoredOptions; action: string }>();
const runs = useRuns();
const busy = computed(() => runs.all.some((other) => other.kind === props.run.kind && isActive(other)));
</script>

<template>
  <div class="row request">
    <p class="grow muted"><slot /></p>
    <button class="button" :disabled="busy" @click="runs.repeat(run, options)">{{ action }}</button>
  </div>
</template>

<style scoped>
.request {
  gap: 16px;
}
</style>
