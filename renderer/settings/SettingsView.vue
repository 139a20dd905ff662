<script setup lang="ts">
import { useWorkbench } from '../stores/workbench.ts';
import CacheContents from './CacheContents.vue';
import NumberSetting from './NumberSetting.vue';

const themes = { system: 'Follow the system', light: 'Light', dark: 'Dark' } as const;
const workbench = useWorkbench();
</script>

<template>
  <div class="page">
    <h1 class="page-title">Settings</h1>
    <div v-if="workbench.settings" class="sections">
      <section>
        <h2>Appearance</h2>
        <div class="row themes" role="radiogroup" aria-label="Theme">
          <label v-for="(label, theme) in themes" :key="theme" class="row">
            <input
              type="radio"
              name="theme"
              :checked="workbench.settings.theme === theme"
              @change="workbench.configure({ theme })"
            />
            {{ label }}
          </label>
        </div>
      </section>
      <section>
        <h2>Jobs</h2>
        <div class="stack">
          <NumberSetting name="workers" label="Jobs at once" :least="1" :most="1024">
            Further runs wait in the queue.
          </NumberSetting>
          <NumberSetting name="memoryMegabytes" label="Memory for each job, in MB" :least="128">
            A job that needs more fails, and the others go on.
          </NumberSetting>
        </div>
      </section>
      <section>
        <h2>Cache</h2>
        <div class="stack">
          <NumberSetting name="cacheMegabytes" label="Size limit, in MB" :least="0">
            What was used least recently goes first. 0 turns the cache off.
          </NumberSetting>
          <CacheContents :limit="workbench.settings.cacheMegabytes" />
        </div>
      </section>
      <section>
        <h2>About</h2>
        <p class="muted">
          Summands {{ workbench.version }}. The algorithms follow Mallory and Sayrafi,
          <cite>Computing Direct Sum Decompositions</cite>.
        </p>
      </section>
    </div>
  </div>
</template>

<style scoped>
.sections {
  max-width: 760px;
  margin-top: 20px;
}

section {
  display: grid;
  grid-template-columns: 150px minmax(0, 1fr);
  padding: 20px 0;
  border-top: 1px solid var(--line);
}

h2 {
  font-size: 13px;
  font-weight: 600;
}

.themes {
  gap: 24px;
}
</style>
