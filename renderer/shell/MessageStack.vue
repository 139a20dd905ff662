<script setup lang="ts">
import AppIcon from '../components/AppIcon.vue';
import IconButton from '../components/IconButton.vue';
import type { MenuItem } from '../components/menu.ts';
import { useMessages, type Message } from '../stores/messages.ts';

const messages = useMessages();

function act(message: Message, action: MenuItem): unknown {
  messages.dismiss(message);
  return action.run();
}
</script>

<template>
  <div class="messages" aria-live="polite">
    <div
      v-for="(message, index) in messages.shown"
      :key="index"
      class="popup row message"
      :role="message.problem ? 'alert' : 'status'"
    >
      <AppIcon v-if="message.problem" name="warning" class="bad" :size="16" />
      <span class="grow">{{ message.text }}</span>
      <button v-for="action in message.actions" :key="action.label" class="link" @click="act(message, action)">
        {{ action.label }}
      </button>
      <IconButton icon="close" label="Dismiss" @click="messages.dismiss(message)" />
    </div>
  </div>
</template>

<style scoped>
.messages {
  position: absolute;
  bottom: 20px;
  left: 50%;
  z-index: 10;
  display: grid;
  justify-items: center;
  gap: 8px;
  width: min(620px, 90%);
  translate: -50%;
  pointer-events: none;
}

.message {
  gap: 12px;
  padding: 6px 6px 6px 14px;
  overflow-wrap: anywhere;
  pointer-events: auto;
}
</style>
