import { app, dialog } from 'electron';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serveStandardStreams } from '../bridge/stdio.ts';
import { messageOf } from '../errors.ts';
import { dataFolder } from '../layout.ts';
import { projectExtension } from '../store/project.ts';
import { Desktop } from './desktop.ts';
import { registerScheme } from './window.ts';

/** Windows and Linux name a double-clicked file among the arguments, between switches of Chromium's. */
function projectIn(argv: string[], folder: string): string | undefined {
  const argument = argv.slice(1).findLast((each) => !each.startsWith('-') && each.endsWith(projectExtension));
  // The Linux desktop entry lets a file manager pass a URL.
  return argument && (argument.startsWith('file:///') ? fileURLToPath(argument) : resolve(folder, argument));
}

function start(): void {
  let desktop: Desktop | undefined;
  let wanted = projectIn(process.argv, process.cwd());
  const present = (path: string | undefined): void => {
    if (!desktop) wanted = path ?? wanted;
    else if (path) void desktop.openProject(path);
    else desktop.show();
  };

  // On macOS this event can come before the application is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    present(path);
  });
  app.on('second-instance', (_, argv, folder) => present(projectIn(argv, folder)));
  app.on('activate', () => present(undefined));
  app.on('window-all-closed', () => process.platform === 'darwin' || app.quit());
  // By now the window has saved its edits, or the user has given them up.
  app.on('will-quit', () => desktop?.close());

  // Not awaited: the application does not become ready until this module has been evaluated.
  app
    .whenReady()
    .then(() => {
      desktop = new Desktop();
      present(wanted);
    })
    .catch((error: unknown) => {
      dialog.showErrorBox('Summands cannot start', messageOf(error));
      app.exit(1);
    });
}

/** What `summands engine` does, for the Macaulay2 package of an installation that has no command line. */
function serveEngine(): void {
  app.dock?.hide();
  void serveStandardStreams({}).then(() => app.exit(0));
}

// The lock on a single instance belongs to this folder, so it is set first.
const windowData = join(dataFolder(), 'window');
mkdirSync(windowData, { recursive: true });
app.setPath('userData', windowData);
// The installer gives its shortcuts the `appId` of electron-builder.yml, and Windows files recent documents under it.
if (process.platform === 'win32' && app.isPackaged) app.setAppUserModelId('org.summands.workbench');
registerScheme();
if (process.argv.includes('--engine')) serveEngine();
else if (app.requestSingleInstanceLock()) start();
else app.quit();
