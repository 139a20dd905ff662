import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { messageOf } from '../../main/api/message.ts';
import type { MenuItem } from '../components/menu.ts';

export interface Message {
  text: string;
  problem?: boolean;
  actions?: MenuItem[];
}

const mostShown = 4;

/** Short messages at the foot of the window. A problem stays until it is dismissed. */
export const useMessages = defineStore('messages', () => {
  const shown = shallowRef<Message[]>([]);

  function show(message: Message): void {
    const others = shown.value.filter((other) => other.actions || other.text !== message.text);
    shown.value = [...others, message].slice(-mostShown);
    if (!message.problem) setTimeout(() => dismiss(message), message.actions ? 20_000 : 3000);
  }

  function dismiss(message: Message): void {
    shown.value = shown.value.filter((other) => other !== message);
  }

  function fail(error: unknown): void {
    show({ text: messageOf(error), problem: true });
  }

  async function copy(text: string, what: string): Promise<void> {
    await navigator.clipboard.writeText(text);
    show({ text: `Copied ${what}.` });
  }

  return { shown, show, dismiss, fail, copy };
});
