// The part of Electron that decides whether a window closes, as its documentation describes it.
import { EventEmitter } from 'node:events';

const lenient = <T extends object>(members: T) =>
  new Proxy(members, { get: (target, name) => Reflect.get(target, name) ?? (() => false) });

/** Whether no listener turned the event down. */
function allows(emitter: EventEmitter, name: string) {
  let allowed = true;
  emitter.emit(name, { preventDefault: () => (allowed = false) });
  return allowed;
}

export const system = {
  windows: [] as (EventEmitter & { close(): void })[],
  hasQuit: false,
  /** The text of each question, and the button that answers it. */
  questions: [] as string[],
  button: 0,
  onEvent: (() => {}) as (event: { type: string }) => unknown,
  handlers: {} as Record<string, (...values: unknown[]) => Promise<string>>,
};

const application = new EventEmitter();
export const app = lenient({
  on: application.on.bind(application),
  reset: () => application.removeAllListeners(),
  getPath: () => '',
  quit() {
    if (!allows(application, 'before-quit')) return;
    for (const window of [...system.windows]) window.close();
    system.hasQuit = system.windows.length === 0;
  },
});

export function BrowserWindow() {
  const webContents = lenient({ send: (_: string, event: { type: string }) => system.onEvent(event) });
  const window = Object.assign(new EventEmitter(), {
    webContents,
    close() {
      if (!allows(window, 'close')) return;
      system.windows = [];
      window.emit('closed');
    },
  });
  system.windows.push(window);
  return lenient(window);
}

export const dialog = lenient({
  async showMessageBox(...values: { detail: string }[]) {
    system.questions.push(values.at(-1)!.detail);
    return { response: system.button };
  },
});
export const ipcMain = { handle: (channel: string, handler: () => never) => (system.handlers[channel] = handler) };
export const utilityProcess = { fork: () => lenient({ pid: 1 }) };
export const session = { defaultSession: lenient({ webRequest: lenient({}) }) };
export const [protocol, Menu, nativeTheme] = [lenient({}), lenient({}), {}];
