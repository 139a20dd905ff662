import { defineStore } from 'pinia';
import { ref, watchEffect } from 'vue';
import type { Settings } from '../../main/api/index.ts';
import { api } from './api.ts';

export type View = 'experiment' | 'gallery' | 'jobs' | 'settings' | 'help';
export type ProjectDialog = 'new' | 'open' | 'rename' | 'copy' | 'deleted';

/** What the window shows, and the settings that hold for every project. */
export const useWorkbench = defineStore('workbench', () => {
  const view = ref<View>();
  const dialog = ref<ProjectDialog>();
  const settings = ref<Settings>();
  const version = ref('');
  /** The file of the manual that was read last, and how far down. */
  const bookmark = ref({ file: '', top: 0 });
  const connected = ref(true);
  const waitsForLock = ref(false);

  api.on('connection', (event) => (connected.value = event.connected));
  api.on('lock', (event) => (waitsForLock.value = event.waiting));
  watchEffect(() => (document.documentElement.dataset.theme = settings.value?.theme ?? 'system'));

  async function configure(changes: Partial<Settings>): Promise<void> {
    settings.value = await api.call('settings.update', changes);
  }

  function turnTo(file: string): void {
    if (file !== bookmark.value.file) bookmark.value = { file, top: 0 };
  }

  function read(file: string): void {
    turnTo(file);
    view.value = 'help';
  }

  return { view, dialog, settings, version, bookmark, connected, waitsForLock, configure, turnTo, read };
});
