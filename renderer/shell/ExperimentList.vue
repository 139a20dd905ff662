<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import RunOutcome from '../history/RunOutcome.vue';
import { useExperiment } from '../stores/experiment.ts';
import { useProject } from '../stores/project.ts';
import { useWorkbench } from '../stores/workbench.ts';

const project = useProject();
const experiment = useExperiment();
const workbench = useWorkbench();
const list = useTemplateRef('list');
const dragged = ref<number>();
const target = ref<number>();

const openPosition = computed(() => project.entries.findIndex((entry) => entry.id === experiment.current?.id));
const buttonAt = (position: number): HTMLElement | undefined => list.value?.querySelectorAll('button')[position];

watch(openPosition, (position) => buttonAt(position)?.scrollIntoView({ block: 'nearest' }), { flush: 'post' });

/** The arrow keys go through the experiments, and with Alt they move one. */
async function step(event: KeyboardEvent, from: number, to: number): Promise<void> {
  if (!project.entries[to]) return;
  if (event.altKey) await project.move(project.entries[from].id, to).then(() => nextTick());
  buttonAt(to)?.focus();
  await experiment.select(project.entries[to].id);
}

function hover(event: DragEvent, position: number): void {
  if (dragged.value === undefined) return;
  event.preventDefault();
  target.value = position;
}

async function drop(position: number): Promise<void> {
  if (dragged.value !== undefined) await project.move(project.entries[dragged.value].id, position);
}
</script>

<template>
  <div ref="list" class="list" role="group" aria-label="Experiments" @dragend="dragged = target = undefined">
    <button
      v-for="(entry, position) in project.entries"
      :key="entry.id"
      draggable="true"
      :class="position === target && dragged !== undefined && (position > dragged ? 'after' : 'before')"
      :tabindex="position === Math.max(0, openPosition) ? 0 : -1"
      :aria-current="position === openPosition && workbench.view === 'experiment' ? 'page' : undefined"
      @click="experiment.select(entry.id)"
      @keydown.down.prevent="step($event, position, position + 1)"
      @keydown.up.prevent="step($event, position, position - 1)"
      @dragstart="dragged = position"
      @dragover="hover($event, position)"
      @drop.prevent="drop(position)"
    >
      <span class="truncate title" :title="entry.title">{{ entry.title || 'Untitled' }}</span>
      <span class="truncate muted small">
        <RunOutcome v-if="entry.lastRun" :run="entry.lastRun" />
        <template v-else>Not run yet</template>
      </span>
    </button>
    <p v-if="project.current && !project.entries.length" class="muted small">
      {{ project.search ? 'No title, note, tag or script has these words.' : 'Your experiments will be listed here.' }}
    </p>
  </div>
</template>

<style scoped>
.list {
  flex: 1;
  padding: 2px 8px 8px;
  overflow: auto;
}

button {
  display: grid;
  align-content: center;
  width: 100%;
  height: 48px;
  padding: 0 10px;
  border-radius: var(--radius);
  content-visibility: auto;
}

button:hover {
  background: var(--hover);
}

button[aria-current] {
  background: var(--raised);
  box-shadow: 0 0 0 1px var(--line);
}

button.before {
  box-shadow: 0 -2px var(--accent);
}

button.after {
  box-shadow: 0 2px var(--accent);
}

.title {
  font-weight: 500;
}

p {
  padding: 8px 10px;
}
</style>
