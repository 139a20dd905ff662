<script setup lang="ts">
import { onMounted, useId, useTemplateRef } from 'vue';

/** Open for as long as it is mounted. With `action` it is a form, submitted by a button of that name. */
defineProps<{ title: string; action?: string }>();
const emit = defineEmits<{ close: []; submit: [] }>();
const dialog = useTemplateRef('dialog');
const titleId = useId();

onMounted(() => dialog.value?.showModal());
</script>

<template>
  <dialog ref="dialog" class="popup" :aria-labelledby="titleId" @close="emit('close')">
    <form class="stack" @submit.prevent="emit('submit')">
      <h2 :id="titleId">{{ title }}</h2>
      <slot />
      <div class="row buttons">
        <button type="button" class="button" @click="dialog?.close()">{{ action ? 'Cancel' : 'Close' }}</button>
        <button v-if="action" class="button primary">{{ action }}</button>
      </div>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: 440px;
  padding: 20px;
  border: 0;
  color: inherit;
}

dialog::backdrop {
  background: #00000055;
}

h2 {
  font: 500 19px var(--serif);
}

.buttons {
  justify-content: flex-end;
  margin-top: 4px;
}
</style>
