<script setup lang="ts">
import { computed, ref } from 'vue';
import { counted } from '../../engine/entries/basics.ts';
import type { Run } from '../../main/api/index.ts';
import { formatDegrees } from '../components/format.ts';
import { api } from '../stores/api.ts';
import { useLoaded } from '../stores/loaded.ts';
import { denseMatrix } from './matrices.ts';
import MatrixView from './MatrixView.vue';
import { useResultScope } from './result-scope.ts';

/** The presentation of a block of the input. It is not stored, so it is built again on request. */
const { run, block, name } = defineProps<{ run: Run; block: number; name: string; graded: boolean }>();
const scopeOf = useResultScope();
const requested = ref(false);
const { value: presented, problem } = useLoaded(
  () => `${requested.value} ${run.id} ${scopeOf(run).cell} ${block}`,
  () => (requested.value ? api.call('runs.block', { ...scopeOf(run), block }) : undefined),
);
const relations = computed(() => presented.value && denseMatrix(presented.value.relations));
</script>

<template>
  <p v-if="problem" class="notice bad" role="alert">{{ problem }}</p>
  <p v-else-if="!requested">
    <button class="link" @click="requested = true">Show the presentation of {{ name }}</button>
  </p>
  <p v-else-if="!presented" class="muted">{{ presented === null ? 'Cancelled.' : `Building ${name}…` }}</p>
  <template v-else>
    <MatrixView
      v-if="relations?.[0]?.length"
      :label="`Relations of ${name}`"
      :matrix="relations"
      before="\operatorname{coker}"
    />
    <p class="muted small">
      It has {{ counted(presented.degrees.length, 'generator') }},
      {{ relations?.[0]?.length ? 'one for each row' : 'and no relations' }}.
      <template v-if="graded">Their degrees are {{ formatDegrees(presented.degrees) }}.</template>
    </p>
  </template>
</template>
