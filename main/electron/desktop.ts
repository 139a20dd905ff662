import { app, dialog, ipcMain, nativeTheme, type BrowserWindow } from 'electron';
import * as z from 'zod';
import { version } from '../../engine/entries/basics.ts';
import type { AppEvent, MenuCommand } from '../api/events.ts';
import { messageOf } from '../errors.ts';
import { dataFolder, projectsFolder } from '../layout.ts';
import { Workbench } from '../services/workbench.ts';
import { patiently } from '../store/locks.ts';
import { channels } from './channels.ts';
import { CloseGuard } from './close-guard.ts';
import { openFile, projectDialogs, saveFile } from './dialogs.ts';
import { addContextMenu, setApplicationMenu } from './menu.ts';
import { createWindow, isOwnPage, prepareSession } from './window.ts';
import { startUtilityWorker } from './worker.ts';

const extensionList = z.array(z.string().regex(/^\w+$/));
const fileContent = z.union([z.string(), z.instanceof(Uint8Array)]);

/** The workbench in its one window. It may be made only once the application is ready. */
export class Desktop {
  private readonly workbench: Workbench;
  private readonly guard: CloseGuard;
  private window: BrowserWindow | undefined;

  constructor() {
    this.workbench = new Workbench({
      projectsFolder: projectsFolder(documentsFolder()),
      dataFolder: dataFolder(),
      startWorker: startUtilityWorker,
      emit: (event) => this.emit(event),
      dialogs: projectDialogs(() => this.show()),
      projectUsed: (path) => {
        app.addRecentDocument(path);
        this.updateMenu();
      },
    });
    this.guard = new CloseGuard(this.workbench);
    // On Linux the panel has no defaults.
    app.setAboutPanelOptions({ applicationName: 'Summands', applicationVersion: version });
    prepareSession();
    this.answerWindow();
    this.updateMenu();
    this.applyTheme();
  }

  /** Brings the window to the front. On macOS the application outlives its window, and makes another. */
  show(): BrowserWindow {
    const window = (this.window ??= this.openWindow());
    if (window.isMinimized()) window.restore();
    window.focus();
    return window;
  }

  /** A page that is still loading misses the event, but it starts with the project that was used last. */
  async openProject(path: string): Promise<void> {
    try {
      this.emit({ type: 'project.opened', project: await patiently(() => this.workbench.projects.open(path)) });
    } catch (error) {
      if (this.window && !this.window.webContents.isLoading())
        this.emit({ type: 'problem', message: messageOf(error) });
      else dialog.showErrorBox('The project cannot be opened', messageOf(error));
    }
    this.show();
  }

  close(): void {
    this.workbench.close();
  }

  private openWindow(): BrowserWindow {
    const window = createWindow();
    addContextMenu(window);
    this.guard.watch(window);
    window.on('closed', () => (this.window = undefined));
    return window;
  }

  private emit(event: AppEvent): void {
    if (this.window?.isDestroyed() === false && !this.window.webContents.isDestroyed()) {
      this.window.webContents.send(channels.event, event);
    }
  }

  /** On macOS the menu is there without a window. The command then waits for the page of a new one. */
  private perform(command: MenuCommand): void {
    const send = (): void => this.emit({ type: 'menu', command });
    if (this.window) send();
    else this.show().webContents.once('did-finish-load', send);
  }

  private answerWindow(): void {
    handle(channels.call, async (name, input) => {
      const reply = await this.workbench.answer(name, input);
      if (name === 'settings.update') this.applyTheme();
      return reply;
    });
    handle(channels.openFile, (extensions) => openFile(this.show(), extensionList.parse(extensions)));
    handle(channels.saveFile, (name, content) =>
      saveFile(this.show(), z.string().parse(name), fileContent.parse(content)),
    );
  }

  private applyTheme(): void {
    nativeTheme.themeSource = this.workbench.preferences.settings.theme;
  }

  private updateMenu(): void {
    setApplicationMenu(this.workbench.preferences.recent, {
      command: (command) => this.perform(command),
      open: (path) => void this.openProject(path),
    });
  }
}

/** Electron throws if the system cannot name the folder, as when it lies on a drive that is not connected. */
function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    return app.getPath('home');
  }
}

function handle(channel: string, handler: (...values: unknown[]) => Promise<unknown>): void {
  ipcMain.handle(channel, (event, ...values: unknown[]) => {
    if (!isOwnPage(event.senderFrame?.url)) throw new Error('Summands answers only its own page.');
    return handler(...values);
  });
}
