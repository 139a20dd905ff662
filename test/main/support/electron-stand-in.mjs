// Takes the place of the `electron` package, so that Node can load the packaged files. It loads the page, runs one
// script and prints what came of it. It shows that no file is missing, and nothing about Electron's own behaviour.
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';

const lenient = (members = {}) => new Proxy(members, { get: (target, name) => target[name] ?? (() => false) });
const handlers = {};

export const app = lenient({
  whenReady: async () => {},
  requestSingleInstanceLock: () => true,
  getPath: () => process.cwd(),
  dock: lenient(),
});
export const dialog = lenient({ showErrorBox: (...lines) => console.error(...lines) });
export const ipcMain = { handle: (channel, handler) => (handlers[channel] = handler) };
export const protocol = lenient({ handle: (_, handler) => (handlers.page = handler) });
export const session = { defaultSession: lenient({ webRequest: lenient() }) };
export const Menu = lenient();
export const nativeTheme = {};

export const utilityProcess = {
  fork(path, args, { env }) {
    const child = fork(path, args, { env, stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    return Object.assign(child, { postMessage: child.send });
  },
};

export function BrowserWindow({ webPreferences }) {
  const events = new EventEmitter();
  const webContents = lenient({ send: (_, event) => events.emit(event.type, event) });
  return lenient({ webContents, loadURL: (url) => act(url, events, webPreferences) });
}

async function act(url, events, { preload, ...webPreferences }) {
  const call = async (name, input) =>
    JSON.parse(await handlers['summands:call']({ senderFrame: { url } }, name, input)).value;
  const page = await handlers.page({ url }).text();
  const links = [...page.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, link]) => new URL(link, url).href);
  const assets = links.map((link) => handlers.page({ url: link }).status);
  const required = [...readFileSync(preload, 'utf8').matchAll(/require\("(.*?)"\)/g)].map(([, name]) => name);
  const project = (await call('app.start', {})).project.id;
  const experiment = (await call('experiments.create', { project, fields: {} })).id;
  events.on('run.changed', async ({ run }) => {
    if (run.seconds === null) return;
    const cache = await call('cache.inspect', {});
    console.log(JSON.stringify({ run, cache, assets, required, webPreferences }));
    process.exit(0);
  });
  await call('runs.start', {
    project,
    experiment,
    input: { kind: 'decomposition', script: process.env.SCRIPT, options: {} },
  });
}
