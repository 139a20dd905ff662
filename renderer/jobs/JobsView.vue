<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../engine/entries/basics.ts';
import EmptyState from '../components/EmptyState.vue';
import { formatDate } from '../components/format.ts';
import { api } from '../stores/api.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useJobs } from '../stores/jobs.ts';
import { useProject } from '../stores/project.ts';
import { useRuns } from '../stores/runs.ts';
import JobProgress from './JobProgress.vue';

const mostShown = 50;

const jobs = useJobs();
const project = useProject();
const experiment = useExperiment();
const runs = useRuns();
const shown = computed(() =>
  jobs.all.toSorted((a, b) => Number(a.state === 'queued') - Number(b.state === 'queued')).slice(0, mostShown),
);
</script>

<template>
  <div class="page">
    <h1 class="page-title">Jobs</h1>
    <div class="stack list">
      <JobProgress
        v-for="job in shown"
        :key="job.id"
        :job="job"
        @cancel="api.call('runs.cancel', { project: job.project, run: job.run })"
      >
        <button v-if="job.project === project.scope.project" class="link" @click="experiment.select(job.experiment)">
          {{ project.titleOf(job.experiment) }}
        </button>
        <template v-else>In another project</template>
        <span class="muted"> · run {{ job.run }}{{ job.cell === null ? '' : `, cell ${job.cell + 1}` }} ·</span>
      </JobProgress>
      <p v-if="jobs.all.length > mostShown" class="muted">
        And {{ counted(jobs.all.length - mostShown, 'more job') }}.
      </p>
      <h2 v-if="project.interrupted.length" class="heading">Interrupted</h2>
      <div v-for="run in project.interrupted" :key="run.id" class="card row">
        <span class="grow truncate">
          <button class="link" @click="experiment.select(run.experiment)">{{ project.titleOf(run.experiment) }}</button>
          <span class="muted"> · run {{ run.id }} · {{ formatDate(run.date) }}</span>
        </span>
        <button class="button" @click="runs.cancel(run)">Give up</button>
        <button class="button" @click="runs.resume(run)">Resume</button>
      </div>
    </div>
    <EmptyState v-if="!jobs.all.length && !project.interrupted.length" title="Nothing is running" icon="jobs">
      Each run is a job in its own process. You can start several and keep working; their progress shows here.
    </EmptyState>
  </div>
</template>

<style scoped>
.list {
  max-width: 820px;
  margin-top: 20px;
}

.card {
  padding: 12px 16px;
}
</style>
