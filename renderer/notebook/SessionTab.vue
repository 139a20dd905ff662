<script setup lang="ts">
import { computed } from 'vue';
import type { Place } from '../../engine/entries/basics.ts';
import type { Run } from '../../main/api/index.ts';
import { formatDate, formatSeconds } from '../components/format.ts';
import { restore } from '../history/restore.ts';
import RunState from '../jobs/RunState.vue';
import { menuItem } from '../shell/commands.ts';
import { isActive, useRuns } from '../stores/runs.ts';
import { hasOutput } from './placement.ts';
import type { ShownSession } from './shown-session.ts';
import StatementOutput from './StatementOutput.vue';

/** Under a notebook: how its run stands. A session from the history is shown here whole, and not in the editor. */
const { run, session } = defineProps<{ run: Run; session: ShownSession }>();
const emit = defineEmits<{ reveal: [place: Place] }>();
const runs = useRuns();
const shown = computed(() => (session.shown.value?.run.id === run.id ? session.shown.value : undefined));
const isOld = computed(() => runs.opened === run.id);
/** Progress and errors stand under their statements, where there are any. */
const isToldInPlace = computed(() => {
  const entries = isOld.value ? shown.value?.transcript.statements : session.placed.value.map(({ entry }) => entry);
  return (
    !run.unsaved && shown.value && entries?.some(({ error, unfinished }) => error || (unfinished && isActive(run)))
  );
});
</script>

<template>
  <div class="stack">
    <p v-if="isOld" class="notice row" role="status">
      <span class="grow">This is the session of run {{ run.id }}, of {{ formatDate(run.date) }}.</span>
      <button class="link" @click="restore(run)">Restore its script</button>
      <button class="link" @click="runs.opened = undefined">Back to the latest</button>
    </p>
    <RunState v-if="!isToldInPlace" :run="run" :on-reveal="isOld ? undefined : (place) => emit('reveal', place)" />
    <p v-if="session.problem.value" class="notice bad" role="alert">
      <strong>The session cannot be read.</strong> {{ session.problem.value }}
    </p>
    <section v-if="isOld && shown" class="card transcript" aria-label="Session">
      <template v-for="(entry, index) in shown.transcript.statements" :key="index">
        <pre class="source">{{ entry.source }}</pre>
        <StatementOutput v-if="hasOutput(entry)" :run="run" :entry="entry" />
      </template>
    </section>
    <p class="muted small">
      Shift+Enter runs a statement, and {{ menuItem('run').hint }} the whole script.
      <template v-if="run.seconds !== null">
        Run {{ run.id }}, of {{ formatDate(run.date) }}, took {{ formatSeconds(run.seconds) }} with seed {{ run.seed }}.
      </template>
    </p>
  </div>
</template>

<style scoped>
.notice {
  gap: 16px;
}

.transcript {
  padding: 10px 8px;
}

.source {
  margin-left: 6px;
  font: 13px/20px var(--mono);
  font-variant-ligatures: none;
  white-space: pre-wrap;
}
</style>
