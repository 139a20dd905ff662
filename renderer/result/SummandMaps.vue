<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Summand } from '../../engine/entries/basics.ts';
import type { Run } from '../../main/api/index.ts';
import { api } from '../stores/api.ts';
import { useLoaded } from '../stores/loaded.ts';
import BlockView from './BlockView.vue';
import { findCopy } from './matrices.ts';
import MatrixView from './MatrixView.vue';
import { useResultScope } from './result-scope.ts';

const { summands, index, run } = defineProps<{ summands: Summand[]; index: number; run: Run }>();
const scopeOf = useResultScope();
const number = ref(1);
watch(
  () => index,
  () => (number.value = 1),
);

const { value: witness, problem } = useLoaded(
  () => `${run.id} ${scopeOf(run).cell}`,
  () => api.call('runs.witness', scopeOf(run)),
);
const copy = computed(() => (witness.value ? findCopy(witness.value, summands, index, number.value - 1) : undefined));
const blockName = computed(() =>
  witness.value?.blocks.length === 1 ? 'the input' : `block ${(copy.value?.block ?? 0) + 1}`,
);
const divided = computed(() => Object.values(copy.value?.denominators ?? {}).some((unit) => unit !== '1'));
</script>

<template>
  <p v-if="problem" class="notice bad" role="alert">{{ problem }}</p>
  <p v-else-if="witness === null" class="muted">This run kept no maps.</p>
  <div v-else-if="witness" class="stack">
    <label v-if="summands[index].multiplicity > 1" class="row">
      Copy
      <input v-model.number="number" class="input short" type="number" min="1" :max="summands[index].multiplicity" /> of
      {{ summands[index].multiplicity }}
    </label>
    <template v-if="copy">
      <MatrixView label="Inclusion" :matrix="copy.inclusion" />
      <MatrixView label="Projection" :matrix="copy.projection" />
      <p class="muted small">
        <template v-if="witness.blocks.length > 1">The input is a sum of {{ witness.blocks.length }} blocks.</template>
        These maps go to and from {{ blockName }}. Column j is the image of generator j.
        <template v-if="divided">
          Divide the inclusion by the unit <code>{{ copy.denominators?.from }}</code> and the projection by
          <code>{{ copy.denominators?.to }}</code>.
        </template>
      </p>
      <BlockView :run="run" :block="copy.block" :name="blockName" :graded="!!summands[index].degrees" />
    </template>
  </div>
</template>
