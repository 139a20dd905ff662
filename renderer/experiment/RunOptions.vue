<script setup lang="ts">
import { reactive, ref } from 'vue';
import { limitNames, parseLimit } from '../../engine/entries/basics.ts';
import type { StoredOptions } from '../../main/api/index.ts';
import { messageOf } from '../../main/api/message.ts';
import ModalDialog from '../components/ModalDialog.vue';

const options = defineModel<StoredOptions>({ required: true });
const emit = defineEmits<{ close: [] }>();

const draft = reactive({
  seed: options.value.seed ?? 0,
  invariants: options.value.invariants ?? false,
  identify: options.value.identify === true,
  precision: options.value.precision ?? ('' as const),
  limits: Object.entries(options.value.limits ?? {})
    .map(([name, value]) => `${name}=${value}`)
    .join(', '),
});
const problem = ref<string>();

function submit(): void {
  try {
    const limits = draft.limits
      .replaceAll('--limit', ',')
      .split(',')
      .filter((part) => part.trim());
    options.value = {
      ...options.value,
      seed: draft.seed || undefined,
      invariants: draft.invariants || undefined,
      identify: draft.identify || undefined,
      precision: draft.precision || undefined,
      limits: limits.length ? Object.assign({}, ...limits.map(parseLimit)) : undefined,
    };
    emit('close');
  } catch (error) {
    problem.value = messageOf(error);
  }
}
</script>

<template>
  <ModalDialog title="Options for this experiment" action="Apply" @submit="submit" @close="emit('close')">
    <label class="field">
      <span>Seed</span>
      <input v-model.number="draft.seed" class="input" type="number" min="0" :max="2 ** 32 - 1" />
      <span class="muted small">It can change the time and the presentations, never the classes.</span>
    </label>
    <label class="field">
      <span>Precision of formal parts</span>
      <input v-model.number="draft.precision" class="input" type="number" min="1" max="1000" placeholder="default" />
      <span class="muted small">For local rings: a power of the maximal ideal.</span>
    </label>
    <label class="field">
      <span>Raised limits</span>
      <input v-model="draft.limits" class="input mono" placeholder="frobenius=1e9, length=200" spellcheck="false" />
      <span class="muted small">The limits are {{ limitNames.join(', ') }}.</span>
    </label>
    <label class="row"><input v-model="draft.invariants" type="checkbox" /> Compute the invariants in every run</label>
    <label class="row"><input v-model="draft.identify" type="checkbox" /> Search longer for names and cohomology</label>
    <p v-if="problem" class="notice bad" role="alert">{{ problem }}</p>
  </ModalDialog>
</template>
