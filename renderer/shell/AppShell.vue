<script setup lang="ts">
import { defineAsyncComponent, ref, watchEffect } from 'vue';
import EmptyState from '../components/EmptyState.vue';
import ExperimentView from '../experiment/ExperimentView.vue';
import GalleryView from '../gallery/GalleryView.vue';
import JobsView from '../jobs/JobsView.vue';
import SettingsView from '../settings/SettingsView.vue';
import { useAutosave } from '../stores/autosave.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useProject } from '../stores/project.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { listenForCommands, perform } from './commands.ts';
import DeletedDialog from './DeletedDialog.vue';
import { dropScripts } from './files.ts';
import MessageStack from './MessageStack.vue';
import OpenProjectDialog from './OpenProjectDialog.vue';
import ProjectNameDialog from './ProjectNameDialog.vue';
import { startWorkbench } from './projects.ts';
import SideBar from './SideBar.vue';

const HelpView = defineAsyncComponent(() => import('../help/HelpView.vue'));

const workbench = useWorkbench();
const project = useProject();
const experiment = useExperiment();
const autosave = useAutosave();
const dropping = ref(false);

listenForCommands();
void startWorkbench();
watchEffect(() => (document.title = project.current ? `${project.current.name} – Summands` : 'Summands'));

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  event.stopPropagation();
  dropping.value = event.type === 'dragover' && !!project.current;
  if (event.type === 'drop' && project.current) void dropScripts([...event.dataTransfer.files]);
}
</script>

<template>
  <div class="shell" @dragover.capture="onDrag" @drop.capture="onDrag">
    <SideBar />
    <main>
      <p v-if="!workbench.connected" class="notice banner bad" role="alert">
        <strong>The server does not answer.</strong> Keep this window open: it reconnects by itself. If
        <code>summands serve</code> was started again, open the new address that it printed.
      </p>
      <p v-else-if="autosave.problem" class="notice banner bad row" role="alert">
        <span class="grow"><strong>Your latest edits are not saved.</strong> {{ autosave.problem }}</span>
        <button class="button" @click="autosave.flush()">Try again</button>
      </p>
      <p v-else-if="workbench.waitsForLock" class="notice banner warn waiting" role="status">
        <strong>Waiting for another program,</strong> which has locked the project or the cache. Jobs go on.
      </p>
      <HelpView v-if="workbench.view === 'help'" />
      <SettingsView v-else-if="workbench.view === 'settings'" />
      <JobsView v-else-if="workbench.view === 'jobs'" />
      <EmptyState v-else-if="workbench.view && !project.current" title="No project is open" icon="warning" role="alert">
        {{ project.problem }}
        <template #actions>
          <button class="button" @click="perform('open-project')">Open a project…</button>
          <button class="button primary" @click="perform('new-project')">New project…</button>
        </template>
      </EmptyState>
      <GalleryView v-else-if="workbench.view === 'gallery'" />
      <ExperimentView
        v-else-if="experiment.current"
        :key="`${experiment.scope.project}/${experiment.current.id}`"
        :fields="experiment.current"
      />
      <MessageStack />
    </main>
    <OpenProjectDialog v-if="workbench.dialog === 'open'" @close="workbench.dialog = undefined" />
    <DeletedDialog v-else-if="workbench.dialog === 'deleted'" @close="workbench.dialog = undefined" />
    <ProjectNameDialog v-else-if="workbench.dialog" :purpose="workbench.dialog" @close="workbench.dialog = undefined" />
    <div v-if="dropping" class="drop" @dragleave="dropping = false">Drop scripts to add them as experiments</div>
  </div>
</template>

<style scoped>
/* Most locks are gone in a moment, and the page should not jump for those. */
.waiting {
  animation: wait 0.7s steps(1, end);
}

@keyframes wait {
  from {
    position: absolute;
    visibility: hidden;
  }

  99% {
    position: absolute;
    visibility: hidden;
  }
}

.shell {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(190px, 22vw, 236px) minmax(0, 1fr);
  height: 100%;
}

main {
  position: relative;
  display: flex;
  flex-direction: column;
  overflow: hidden;
}

.banner {
  padding-inline: var(--gutter);
  border-radius: 0;
}

.drop {
  position: fixed;
  inset: 0;
  z-index: 20;
  display: grid;
  place-content: center;
  outline: 2px dashed var(--accent);
  outline-offset: -16px;
  background: color-mix(in srgb, var(--paper) 90%, transparent);
  font: 22px var(--serif);
}
</style>
