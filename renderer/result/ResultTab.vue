<script setup lang="ts">
import { computed } from 'vue';
import type { Place } from '../../engine/entries/basics.ts';
import type { Run } from '../../main/api/index.ts';
import EmptyState from '../components/EmptyState.vue';
import { formatDate } from '../components/format.ts';
import { resultViews } from '../extensions.ts';
import { restore } from '../history/restore.ts';
import RunState from '../jobs/RunState.vue';
import { menuItem } from '../shell/commands.ts';
import { useRuns } from '../stores/runs.ts';
import RunDetails from './RunDetails.vue';
import type { Outcome } from './shown-run.ts';

/** `changed`: the editor no longer holds the script of the run. */
const props = defineProps<{
  run: Run | undefined;
  outcome: Outcome | undefined;
  problem: string | undefined;
  changed: boolean;
}>();
const emit = defineEmits<{ reveal: [place: Place] }>();
const runs = useRuns();
const old = computed(() => props.run !== runs.latest('decomposition'));
</script>

<template>
  <div v-if="run" class="stack">
    <p v-if="old || changed" class="notice row" role="status">
      <span class="grow">
        This is run {{ run.id }}, of {{ formatDate(run.date) }}.
        <template v-if="changed">The script has changed since.</template>
      </span>
      <button v-if="changed" class="link" @click="restore(run)">Restore its script</button>
      <button v-if="old" class="link" @click="runs.opened = undefined">Back to the latest</button>
    </p>
    <RunState :run="run" :on-reveal="changed ? undefined : (place) => emit('reveal', place)" />
    <p v-if="problem" class="notice bad" role="alert"><strong>The run cannot be read.</strong> {{ problem }}</p>
    <template v-else-if="outcome">
      <component :is="resultViews[outcome.result.setting]" :result="outcome.result" :run="outcome.run" />
      <RunDetails :run="outcome.run" :result="outcome.result" />
    </template>
  </div>
  <EmptyState v-else-if="!runs.loading" title="Nothing has been run yet">
    End the script with a module, a sheaf, a matrix or an ideal, and press {{ menuItem('run').hint }}. Its
    indecomposable summands appear here.
  </EmptyState>
</template>

<style scoped>
.notice {
  gap: 16px;
}
</style>
