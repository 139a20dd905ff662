// `npm start`: the workbench in Electron, or else in a browser.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { electronBinary, root, run, setUp } from './bootstrap.js';

/** An Electron that fails sooner than this never showed its window. */
const startupMilliseconds = 10_000;
const downloadMilliseconds = 300_000;

/** Returns only if the desktop application cannot run, with the reason. */
function runDesktop() {
  const { DISPLAY, WAYLAND_DISPLAY, ELECTRON_SKIP_BINARY_DOWNLOAD, INIT_CWD = '.' } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'There is no display for Electron';
  if (!electronBinary() && !ELECTRON_SKIP_BINARY_DOWNLOAD) {
    console.error('Downloading Electron.');
    run('node_modules/electron/install.js', [], { stdio: 'ignore', timeout: downloadMilliseconds });
  }
  const electron = electronBinary();
  if (!electron) return "Electron's binary could not be downloaded";
  // The terminals of editors that are built on Electron set this, and it would start a bare Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const started = Date.now();
  const { status, signal } = spawnSync(electron, [root, ...process.argv.slice(2)], {
    cwd: resolve(INIT_CWD),
    stdio: 'inherit',
    env,
  });
  if (status === 0 || signal === 'SIGINT' || Date.now() - started > startupMilliseconds) process.exit(status ?? 1);
  return 'Electron does not start on this system';
}

setUp(['--app']);
console.error(`${runDesktop()}, so the workbench opens in a browser, at this address:`);
// Ctrl+C is for the server, which then ends in good order.
process.on('SIGINT', () => undefined);
process.exit(run('dist/cli.js', ['serve', '--open']));
