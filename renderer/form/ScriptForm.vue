<script setup lang="ts">
import { computed, reactive } from 'vue';
import { formProblem, freshForm, objects, scriptOf } from './script.ts';

const emit = defineEmits<{ write: [script: string] }>();
const form = reactive({ ...freshForm });
const problem = computed(() => formProblem(form));
</script>

<template>
  <form aria-label="Script form" novalidate @submit.prevent="emit('write', scriptOf(form))">
    <label class="field" title="A prime power, or 0 for the rationals">
      <span>Field order (0 for Q)</span>
      <input v-model.number="form.order" class="input" type="number" min="0" />
    </label>
    <label class="field">
      <span>Variables</span>
      <input v-model="form.variables" class="input mono" spellcheck="false" />
    </label>
    <label class="field" title="Weights such as 1, 1, 2, or multidegrees such as (1,0), (0,1)">
      <span>Degrees</span>
      <input v-model="form.degrees" class="input mono" placeholder="all 1" spellcheck="false" />
    </label>
    <label class="field whole">
      <span>Relations of the ring, separated by commas</span>
      <input v-model="form.relations" class="input mono" placeholder="none" spellcheck="false" />
    </label>
    <label class="field double">
      <span>Object</span>
      <select v-model="form.object" class="input">
        <option v-for="(label, object) in objects" :key="object" :value="object">{{ label }}</option>
      </select>
    </label>
    <label class="field" title="The e of the Frobenius pushforward, or 0 for the object itself">
      <span>Frobenius iterate</span>
      <input v-model.number="form.iterate" class="input" type="number" min="0" />
    </label>
    <label v-if="form.object === 'line-bundle'" class="field double">
      <span>Twist</span>
      <input v-model="form.twist" class="input mono" />
    </label>
    <label v-else-if="form.object === 'cokernel'" class="field double">
      <span>Matrix, one row on each line</span>
      <textarea v-model="form.matrix" class="input mono" rows="3" spellcheck="false" />
    </label>
    <label v-else-if="form.object === 'ideal'" class="field double">
      <span>Generators</span>
      <input v-model="form.generators" class="input mono" spellcheck="false" />
    </label>
    <label v-else-if="form.object === 'syzygy'" class="field double">
      <span>Which syzygy</span>
      <input v-model.number="form.syzygy" class="input" type="number" min="1" />
    </label>
    <button class="button" :disabled="!!problem" title="Replaces the script; Undo in the editor brings it back">
      Write the script
    </button>
    <p v-if="problem" class="whole bad small" role="alert">{{ problem }}</p>
  </form>
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  align-content: start;
  align-items: end;
  gap: 8px 10px;
  padding: 10px 14px 14px;
}

.double {
  grid-column: span 2;
}

.whole {
  grid-column: 1 / -1;
}

.button {
  grid-column: 3;
}
</style>
