<script setup lang="ts">
import type { Settings } from '../../main/api/index.ts';
import { useWorkbench } from '../stores/workbench.ts';

const { name, most = undefined } = defineProps<{
  name: Exclude<keyof Settings, 'theme'>;
  label: string;
  least: number;
  most?: number;
}>();
const workbench = useWorkbench();

async function change(event: Event): Promise<void> {
  const input = event.target as HTMLInputElement;
  if (input.reportValidity()) await workbench.configure({ [name]: input.valueAsNumber });
}
</script>

<template>
  <label class="row">
    <span class="grow">
      {{ label }}<br />
      <span class="muted small"><slot /></span>
    </span>
    <input
      class="input short"
      type="number"
      required
      :min="least"
      :max="most"
      :value="workbench.settings?.[name]"
      @change="change"
    />
  </label>
</template>
