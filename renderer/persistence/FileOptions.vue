<script setup lang="ts">
import { computed, useId } from 'vue';
import { homologyChoices, Refusal } from '../../engine/entries/basics.ts';
import type { StoredOptions } from '../../main/api/index.ts';
import { useExperiment } from '../stores/experiment.ts';

const experiment = useExperiment();
const suggestions = useId();
const options = computed(() => experiment.current?.options ?? {});

/** A header that cannot be read offers no choice; a run reports what is wrong with it. */
const choices = computed(() => {
  try {
    return homologyChoices(experiment.current?.script ?? '');
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
});

const valueOf = (event: Event): string => (event.target as HTMLInputElement).value.trim();

function choose(change: StoredOptions): void {
  experiment.edit({ options: { ...options.value, ...change } });
}
</script>

<template>
  <div class="stack options" role="group" aria-label="Persistence module">
    <label class="field">
      <span>Field</span>
      <input
        class="input mono"
        placeholder="ZZ/2"
        spellcheck="false"
        :list="suggestions"
        :value="options.field"
        @input="choose({ field: valueOf($event) || undefined })"
      />
      <datalist :id="suggestions">
        <option v-for="field in ['ZZ/2', 'ZZ/3', 'ZZ/5', 'GF 4', 'QQ']" :key="field" :value="field" />
      </datalist>
    </label>
    <label v-if="choices" class="field">
      <span>Homology</span>
      <select
        class="input"
        :value="options.homology ?? choices.standard"
        @change="choose({ homology: Number(valueOf($event)) })"
      >
        <option v-for="degree in choices.degrees" :key="degree" :value="degree">in degree {{ degree }}</option>
      </select>
    </label>
  </div>
</template>

<style scoped>
.options {
  padding: 14px 16px;
}
</style>
