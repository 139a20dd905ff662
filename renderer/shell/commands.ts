import type { MenuCommand } from '../../main/api/index.ts';
import { saveLatex } from '../result/save-latex.ts';
import { shortcutLabel, shortcutOf } from '../components/keys.ts';
import type { MenuItem } from '../components/menu.ts';
import { api } from '../stores/api.ts';
import { useAutosave } from '../stores/autosave.ts';
import { useExperiment } from '../stores/experiment.ts';
import { useProject } from '../stores/project.ts';
import { isActive, useRuns } from '../stores/runs.ts';
import { useWorkbench, type ProjectDialog, type View } from '../stores/workbench.ts';
import { chooseScript } from './files.ts';
import { copyProject, createProject, openProject } from './projects.ts';

interface Command {
  label: string;
  shortcut?: string;
  needs?: 'project' | 'experiment';
  run: () => unknown;
}

const show = (view: View) => (): unknown => (useWorkbench().view = view);

/** The desktop has the system's file dialogs. A browser asks in one of ours. */
function ask(dialog: ProjectDialog, onDesktop?: () => unknown): () => unknown {
  return () => (api.host === 'desktop' && onDesktop ? onDesktop() : (useWorkbench().dialog = dialog));
}

async function exportProject(): Promise<void> {
  const project = useProject();
  await useAutosave().requireSaved();
  await saveLatex(project.current?.name, await api.call('projects.export', project.scope));
}

function cancelRuns(): Promise<unknown> {
  const runs = useRuns();
  return Promise.all(runs.all.filter(isActive).map(runs.cancel));
}

/** What the native menus, the window's own menus and the keyboard can do. */
const commands: Record<MenuCommand, Command> = {
  'new-project': { label: 'New project…', run: ask('new', () => createProject('Untitled')) },
  'open-project': { label: 'Open project…', run: ask('open', openProject) },
  'rename-project': { label: 'Rename…', needs: 'project', run: ask('rename') },
  'save-copy': {
    label: 'Save a copy…',
    needs: 'project',
    run: ask('copy', () => copyProject(`${useProject().current?.name} copy`)),
  },
  'export-project': { label: 'Export as LaTeX…', needs: 'project', run: exportProject },
  'deleted-experiments': { label: 'Deleted experiments…', needs: 'project', run: ask('deleted') },
  'new-experiment': {
    label: 'New experiment',
    shortcut: 'Mod+E',
    needs: 'project',
    run: () => useExperiment().create({ title: 'Untitled' }),
  },
  'duplicate-experiment': { label: 'Duplicate', needs: 'experiment', run: () => useExperiment().duplicate() },
  'delete-experiment': { label: 'Delete', needs: 'experiment', run: () => useExperiment().remove() },
  'open-script': { label: 'Open a script…', shortcut: 'Mod+I', needs: 'project', run: chooseScript },
  search: {
    label: 'Search',
    shortcut: 'Mod+K',
    needs: 'project',
    run: () => document.getElementById('search')?.focus(),
  },
  run: { label: 'Run', shortcut: 'Mod+Enter', needs: 'experiment', run: () => useRuns().start() },
  cancel: { label: 'Cancel', shortcut: 'Mod+.', needs: 'experiment', run: cancelRuns },
  gallery: { label: 'Gallery', run: show('gallery') },
  settings: { label: 'Settings', shortcut: 'Mod+,', run: show('settings') },
  help: { label: 'Help', shortcut: 'F1', run: show('help') },
};

function isAvailable({ needs }: Command): boolean {
  if (needs === 'experiment') return useWorkbench().view === 'experiment' && !!useExperiment().current;
  return !needs || !!useProject().current;
}

export function perform(name: MenuCommand): void {
  if (isAvailable(commands[name]) && !useWorkbench().dialog) commands[name].run();
}

export function menuItem(name: MenuCommand): MenuItem {
  const { label, shortcut } = commands[name];
  const hint = shortcut && shortcutLabel(shortcut);
  return { label, hint, disabled: !isAvailable(commands[name]), run: () => perform(name) };
}

export function listenForCommands(): void {
  const names = Object.keys(commands) as MenuCommand[];
  api.on('menu', (event) => perform(event.command));
  const onKey = (event: KeyboardEvent): void => {
    const name = names.find((candidate) => commands[candidate].shortcut === shortcutOf(event));
    if (!name) return;
    // Handling the key here also keeps it from the editor and from the native menu.
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) perform(name);
  };
  window.addEventListener('keydown', onKey, { capture: true });
}
