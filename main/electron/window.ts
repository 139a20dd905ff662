import { BrowserWindow, nativeTheme, protocol, session } from 'electron';
import { packagePath } from '../layout.ts';
import { pageFile, securityHeaders } from '../page.ts';
import { offerReload } from './dialogs.ts';

const scheme = 'summands';
const home = `${scheme}://app/`;

export function isOwnPage(url: string | undefined): boolean {
  return url?.startsWith(home) ?? false;
}

/** Must be called before the application is ready. The page then has an origin of its own, and no access to files. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** Serves the page, and denies it the network and every permission but that to copy. */
export function prepareSession(): void {
  protocol.handle(scheme, ({ url }) => {
    const file = isOwnPage(url) ? pageFile(new URL(url).pathname.slice(1)) : undefined;
    if (!file) return new Response(null, { status: 404 });
    return new Response(file.content, { headers: { ...securityHeaders, 'Content-Type': file.type } });
  });
  const { defaultSession } = session;
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(isAllowed(permission)));
  defaultSession.setPermissionCheckHandler((_, permission) => isAllowed(permission));
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: /^(https?|wss?|file):/.test(url) }));
  // The spell checker downloads a dictionary for each of its languages.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Summands',
    width: 1280,
    height: 800,
    minWidth: 800,
    minHeight: 520,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1b1b' : '#ffffff',
    webPreferences: {
      preload: packagePath('dist/preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // The page may reload itself, which counts as a navigation.
  webContents.on('will-frame-navigate', (event) => event.url !== home && event.preventDefault());
  webContents.on('will-attach-webview', (event) => event.preventDefault());
  webContents.on('render-process-gone', (_, { reason }) => reason === 'clean-exit' || offerReload(window, reason));
  void window.loadURL(home);
  return window;
}
