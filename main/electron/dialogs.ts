import { dialog, type BrowserWindow } from 'electron';
import { readFile, stat, writeFile } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import { checkLimit, Refusal, withDefaultLimits } from '../../engine/entries/basics.ts';
import type { OpenedFile } from '../api/transport.ts';
import { messageOf, systemCause } from '../errors.ts';
import type { Dialogs } from '../services/host.ts';
import { projectExtension } from '../store/project.ts';

const projectFilters = [{ name: 'Summands projects', extensions: [projectExtension.slice(1)] }];

export function projectDialogs(window: () => BrowserWindow): Dialogs {
  return {
    chooseProject: (defaultPath) => chooseToOpen(window(), { defaultPath, filters: projectFilters }),
    chooseNewProject: (defaultPath) => chooseToSave(window(), { defaultPath, filters: projectFilters }),
    confirmReplacing: (path) =>
      confirm(
        window(),
        `"${basename(path)}" already exists.`,
        'Replacing it loses all that it holds.',
        'Cancel',
        'Replace',
      ),
  };
}

export async function openFile(window: BrowserWindow, extensions: string[]): Promise<OpenedFile | null> {
  const isArchive = extensions.includes('zip');
  const filters = [
    { name: isArchive ? 'ZIP archives' : 'Scripts and presentations', extensions },
    { name: 'All files', extensions: ['*'] },
  ];
  const path = await chooseToOpen(window, { filters });
  if (path === null) return null;
  checkLimit(withDefaultLimits(), 'size', (await stat(path).catch(refuse(path, 'read'))).size, 'This file');
  return { name: basename(path), bytes: await readFile(path).catch(refuse(path, 'read')) };
}

export async function saveFile(window: BrowserWindow, name: string, content: string | Uint8Array): Promise<boolean> {
  const extension = extname(name).slice(1);
  const filters = extension ? [{ name: `${extension.toUpperCase()} files`, extensions: [extension] }] : [];
  const path = await chooseToSave(window, { defaultPath: basename(name), filters });
  if (path !== null) await writeFile(path, content).catch(refuse(path, 'written'));
  return path !== null;
}

export function confirmClosing(window: BrowserWindow | undefined, warnings: string[]): Promise<boolean> {
  return confirm(window, 'Some work is not finished or not saved.', warnings.join('\n'), 'Keep Open', 'Close Anyway');
}

/** Enter and Escape both say no. */
async function confirm(
  window: BrowserWindow | undefined,
  message: string,
  detail: string,
  no: string,
  yes: string,
): Promise<boolean> {
  const options = { type: 'warning' as const, message, detail, buttons: [no, yes], defaultId: 0, cancelId: 0 };
  const { response } = await (window ? dialog.showMessageBox(window, options) : dialog.showMessageBox(options));
  return response === 1;
}

/** Projects and jobs live in the main process, so a page that has died can load again. It may die again, so ask first. */
export async function offerReload(window: BrowserWindow, reason: string): Promise<void> {
  if (window.isDestroyed()) return;
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: `The window has stopped working (${reason}).`,
    detail: 'The project is still open, and its jobs go on.',
    buttons: ['Reload', 'Close'],
    defaultId: 0,
    cancelId: 1,
  });
  if (window.isDestroyed()) return;
  if (response === 0) window.reload();
  else window.close();
}

async function chooseToOpen(window: BrowserWindow, options: Electron.OpenDialogOptions): Promise<string | null> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, { ...options, properties: ['openFile'] });
  return canceled ? null : (filePaths[0] ?? null);
}

async function chooseToSave(window: BrowserWindow, options: Electron.SaveDialogOptions): Promise<string | null> {
  const properties = ['createDirectory' as const, 'showOverwriteConfirmation' as const];
  const { canceled, filePath } = await dialog.showSaveDialog(window, { ...options, properties });
  return canceled || !filePath ? null : filePath;
}

function refuse(path: string, verb: string): (error: unknown) => never {
  return (error) => {
    throw new Refusal(`"${path}" cannot be ${verb}: ${systemCause(error) ?? messageOf(error)}.`);
  };
}
