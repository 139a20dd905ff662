<script setup lang="ts">
import type { Run } from '../../main/api/index.ts';
import { api } from '../stores/api.ts';
import { useLoaded } from '../stores/loaded.ts';
import { useRuns } from '../stores/runs.ts';
import ExportActions from './ExportActions.vue';
import ModuleResultView from './ModuleResultView.vue';
import { provideCell } from './result-scope.ts';
import VerifyAgain from './VerifyAgain.vue';

/** The full result of one cell of a run. The slot is its heading. */
const { run, cell } = defineProps<{ run: Run; cell: number }>();
const runs = useRuns();
provideCell(() => cell);
const { value: result, problem } = useLoaded(
  () => `${run.id} ${cell}`,
  () => api.call('runs.result', { ...runs.scopeOf(run), cell }),
  { keep: true },
);
</script>

<template>
  <div class="stack">
    <div class="row">
      <div class="grow row"><slot /></div>
      <ExportActions v-if="result" :result="result" :run="run" />
    </div>
    <p v-if="problem" class="notice bad" role="alert"><strong>The result cannot be read.</strong> {{ problem }}</p>
    <template v-else-if="result && result.setting !== 'persistence'">
      <ModuleResultView :result="result" :run="run" />
      <VerifyAgain :key="`${run.id} ${cell}`" :run="run" />
    </template>
  </div>
</template>
