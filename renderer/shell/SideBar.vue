<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { ProjectEntry } from '../../main/api/index.ts';
import ActionMenu from '../components/ActionMenu.vue';
import AppIcon from '../components/AppIcon.vue';
import IconButton from '../components/IconButton.vue';
import { api } from '../stores/api.ts';
import { useJobs } from '../stores/jobs.ts';
import { useProject } from '../stores/project.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { menuItem, perform } from './commands.ts';
import ExperimentList from './ExperimentList.vue';
import { openProject } from './projects.ts';

const views = { gallery: 'Gallery', jobs: 'Jobs', settings: 'Settings', help: 'Help' } as const;

const workbench = useWorkbench();
const project = useProject();
const jobs = useJobs();
const listed = shallowRef<ProjectEntry[]>([]);

const menu = computed(() => [
  [menuItem('new-project'), menuItem('open-project')],
  listed.value
    .filter((entry) => entry.recent && entry.path !== project.current?.path)
    .slice(0, 6)
    .map((entry) => ({ label: entry.name, hint: 'Recent', run: () => openProject(entry.path) })),
  [menuItem('rename-project'), menuItem('save-copy'), menuItem('export-project')],
  [menuItem('new-experiment'), menuItem('open-script'), menuItem('deleted-experiments')],
]);

async function listProjects(): Promise<void> {
  listed.value = await api.call('projects.list', {});
}
</script>

<template>
  <nav aria-label="Project">
    <ActionMenu :groups="menu" align="start" @open="listProjects">
      <button class="button quiet project" :title="project.current?.path">
        <AppIcon name="sum" :size="18" class="accent" />
        <span class="visually-hidden">Project:</span>
        <span class="truncate">{{ project.current?.name ?? 'Summands' }}</span>
        <AppIcon name="down" :size="12" class="muted" />
      </button>
    </ActionMenu>
    <div v-if="project.current" class="row tools">
      <label class="search grow">
        <AppIcon name="search" :size="13" />
        <input
          id="search"
          v-model="project.search"
          class="input"
          type="search"
          maxlength="1000"
          aria-label="Search experiments"
          placeholder="Search"
        />
      </label>
      <IconButton icon="plus" label="New experiment" @click="perform('new-experiment')" />
    </div>
    <ExperimentList />
    <div class="views">
      <button
        v-for="(label, view) in views"
        :key="view"
        class="row"
        :aria-current="workbench.view === view ? 'page' : undefined"
        @click="workbench.view = view"
      >
        <AppIcon :name="view" class="muted" />
        <span class="grow">{{ label }}</span>
        <template v-if="view === 'jobs'">
          <span v-if="jobs.all.length" class="badge accent">{{ jobs.all.length }}</span>
          <span v-else-if="project.interrupted.length" class="badge warn">
            {{ project.interrupted.length }} interrupted
          </span>
        </template>
      </button>
    </div>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-direction: column;
  padding-top: 14px;
  border-right: 1px solid var(--line);
  background: var(--panel);
  user-select: none;
}

.button.project {
  justify-content: flex-start;
  gap: 8px;
  height: 32px;
  margin: 0 8px;
  color: var(--ink);
  font-size: 14px;
  font-weight: 600;
}

.tools {
  gap: 4px;
  padding: 8px 8px 8px 12px;
}

.search {
  position: relative;
}

.search svg {
  position: absolute;
  top: 8px;
  left: 8px;
  color: var(--muted);
}

.search input {
  width: 100%;
  padding-left: 26px;
  border-color: var(--line);
}

.views {
  padding: 8px;
  border-top: 1px solid var(--line);
}

.views button {
  width: 100%;
  height: var(--control);
  padding: 0 10px;
  border-radius: var(--radius);
}

.views button:hover {
  background: var(--hover);
}

.views button[aria-current] {
  background: var(--raised);
  box-shadow: 0 0 0 1px var(--line);
}
</style>
