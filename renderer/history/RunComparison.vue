<script setup lang="ts">
import { computed } from 'vue';
import type { Result } from '../../engine/entries/basics.ts';
import type { Run } from '../../main/api/index.ts';
import DataTable from '../components/DataTable.vue';
import { formatSeconds } from '../components/format.ts';
import type { TableColumn } from '../components/table.ts';
import DecompositionFormula from '../result/DecompositionFormula.vue';
import { api } from '../stores/api.ts';
import { useLoaded } from '../stores/loaded.ts';
import { useRuns } from '../stores/runs.ts';
import { compareShapes, type SummandShape } from './compare.ts';
import RunOutcome from './RunOutcome.vue';
import ScriptDiff from './ScriptDiff.vue';

/** The older run first. */
const { pair } = defineProps<{ pair: [Run, Run] }>();
const runs = useRuns();

async function loadSide(run: Run): Promise<{ run: Run; script: string; result?: Result }> {
  const result = run.digest ? await api.call('runs.result', runs.scopeOf(run)) : undefined;
  return { run, result, script: (await runs.inputOf(run)).script };
}

const { value: sides, problem } = useLoaded(
  () => pair.map((run) => `${run.id} ${run.status}`).join(),
  () => Promise.all(pair.map(loadSide)),
);

const shapes = computed(() => {
  const [first, second] = sides.value ?? [];
  return first?.result && second?.result ? compareShapes([first.result, second.result]) : [];
});
const differs = ({ counts }: SummandShape): boolean => counts[0] !== counts[1];

const columns = computed((): TableColumn<SummandShape>[] => [
  { id: 'rank', label: 'Rank', width: '70px', numeric: true, value: (shape) => shape.rank },
  { id: 'generators', label: 'Generators', width: '110px', numeric: true, value: (shape) => shape.generators },
  { id: 'degrees', label: 'Degrees', width: 'minmax(0, 1fr)', value: (shape) => shape.degrees || null },
  ...pair.map((run, side) => ({
    id: `side${side}`,
    label: `In run ${run.id}`,
    width: '110px',
    numeric: true,
    value: (shape: SummandShape) => shape.counts[side],
  })),
  { id: 'change', label: 'Change', width: '90px', numeric: true, value: ({ counts }) => counts[1] - counts[0] },
]);
</script>

<template>
  <p v-if="problem" class="notice bad" role="alert">{{ problem }}</p>
  <section v-else-if="sides" class="stack" aria-label="Comparison">
    <div class="sides">
      <div v-for="{ run, result } in sides" :key="run.id" class="card stack">
        <p class="small muted">
          <strong>Run {{ run.id }}</strong> · <RunOutcome :run="run" />
          <template v-if="run.digest"> over {{ run.digest.field }}</template> · seed {{ run.seed }}
          <template v-if="run.seconds !== null"> · {{ formatSeconds(run.seconds) }}</template>
        </p>
        <DecompositionFormula v-if="result" :result="result" />
        <p v-else-if="run.failure">{{ run.failure.message }}</p>
      </div>
    </div>
    <template v-if="shapes.length">
      <DataTable label="Summands by shape" :rows="shapes" :columns="columns" :row-key="(shape) => shape.index">
        <template #change="{ row }">
          <span v-if="differs(row)" class="badge accent">
            {{ row.counts[1] > row.counts[0] ? '+' : '−' }}{{ Math.abs(row.counts[1] - row.counts[0]) }}
          </span>
          <span v-else class="muted">–</span>
        </template>
      </DataTable>
      <p class="muted small">
        {{ shapes.some(differs) ? 'The summands differ.' : 'The counts agree.' }} Summands are matched by rank and
        generator degrees only, which does not show that they are isomorphic. Each run numbers its own, so one number
        can stand for two modules here.
      </p>
    </template>
    <ScriptDiff
      :from="sides[0].script"
      :to="sides[1].script"
      :from-label="`run ${sides[0].run.id}`"
      :to-label="`run ${sides[1].run.id}`"
    />
  </section>
</template>

<style scoped>
.sides {
  --formula-size: 16px;

  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 12px;
}

.card {
  padding: 10px 14px 14px;
}

strong {
  color: var(--ink);
  font-weight: 600;
}
</style>
