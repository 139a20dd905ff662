import { Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../api/events.ts';
import { projectName } from '../store/project.ts';

export interface MenuActions {
  command(command: MenuCommand): void;
  open(path: string): void;
}

const isMac = process.platform === 'darwin';
const separator: Item = { type: 'separator' };

export function setApplicationMenu(recent: readonly string[], actions: MenuActions): void {
  const item = (label: string, command: MenuCommand, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => actions.command(command),
  });
  // A single ampersand would mark the next letter as a shortcut.
  const recentItems = recent.map((path) => ({
    label: projectName(path).replaceAll('&', '&&'),
    click: () => actions.open(path),
  }));
  const settings = item('Settings…', 'settings', 'CmdOrCtrl+,');

  const application: Item[] = [{ role: 'about' }, separator, settings, separator, { role: 'services' }, separator];
  application.push({ role: 'hide' }, { role: 'hideOthers' }, { role: 'unhide' }, separator, { role: 'quit' });
  const file: Item[] = [
    item('New Project…', 'new-project', 'CmdOrCtrl+Shift+N'),
    item('Open Project…', 'open-project', 'CmdOrCtrl+O'),
    { label: 'Open Recent', enabled: recent.length > 0, submenu: recentItems },
    separator,
    item('Rename Project…', 'rename-project'),
    item('Save a Copy…', 'save-copy', 'CmdOrCtrl+Shift+S'),
    item('Export as LaTeX…', 'export-project'),
    item('Deleted Experiments…', 'deleted-experiments'),
    separator,
    ...(isMac ? [{ role: 'close' as const }] : [settings, separator, { role: 'quit' as const }]),
  ];
  const experiment: Item[] = [
    item('Run', 'run', 'CmdOrCtrl+Enter'),
    item('Cancel', 'cancel', 'CmdOrCtrl+.'),
    separator,
    item('New Experiment', 'new-experiment', 'CmdOrCtrl+E'),
    item('Open Script…', 'open-script', 'CmdOrCtrl+I'),
    item('Duplicate', 'duplicate-experiment'),
    item('Delete', 'delete-experiment'),
    separator,
    item('Search', 'search', 'CmdOrCtrl+K'),
  ];
  const view: Item[] = [
    { role: 'resetZoom' },
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    separator,
    { role: 'togglefullscreen' },
  ];
  const help: Item[] = [item('Manual', 'help', 'F1'), item('Gallery of Examples', 'gallery')];

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [{ label: 'Summands', submenu: application }] : []),
      { label: '&File', submenu: file },
      { role: 'editMenu' },
      { label: 'E&xperiment', submenu: experiment },
      { label: '&View', submenu: view },
      { role: 'windowMenu' },
      { role: 'help', submenu: isMac ? help : [...help, separator, { role: 'about' }] },
    ]),
  );
}

/** Electron has no context menu of its own. */
export function addContextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    if (isEditable || selectionText) Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
}
