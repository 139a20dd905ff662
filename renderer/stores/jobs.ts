import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Job, Run } from '../../main/api/index.ts';
import { api } from './api.ts';
import { useProject } from './project.ts';

/** The jobs of every open project. */
export const useJobs = defineStore('jobs', () => {
  const project = useProject();
  const all = shallowRef<Job[]>([]);

  api.on('jobs', (event) => (all.value = event.jobs));

  async function load(): Promise<void> {
    all.value = await api.call('jobs.list', {});
  }

  const ofRun = (run: Run): Job[] =>
    all.value.filter((job) => job.run === run.id && job.project === project.scope.project);

  return { all, load, ofRun };
});
