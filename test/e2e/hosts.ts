import { _electron, chromium, type Browser, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';

export interface Folders {
  projects: string;
  data: string;
}

/** One start of the built application, in either host. */
export interface Session {
  page: Page;
  /** What every address of the application begins with. */
  origin: string;
  clipboard(): Promise<string>;
  /** The file that the action makes the application save. */
  saved(action: () => Promise<void>): Promise<Buffer>;
  stop(): Promise<void>;
}

const root = join(import.meta.dirname, '../..');
export const cli = join(root, 'dist/cli.js');
const viewport = { width: 1280, height: 800 };

/** Chromium from SUMMANDS_CHROMIUM or PATH, else Playwright's own. */
export function launchChromium(): Promise<Browser> {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  return chromium.launch({ executablePath: process.env.SUMMANDS_CHROMIUM || onPath });
}

export async function startServe(browser: Browser, folders: Folders, watch?: (page: Page) => void): Promise<Session> {
  const command = [cli, 'serve', '--port', '0', '--folder', folders.projects, '--data', folders.data];
  const server = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'pipe'] });
  let complaints = '';
  server.stderr.on('data', (chunk) => (complaints += chunk));
  const exited = once(server, 'exit');
  const [address] = await Promise.race([
    once(createInterface(server.stdout), 'line'),
    exited.then(() => Promise.reject(new Error(`summands serve did not start: ${complaints}`))),
  ]);
  const context = await browser.newContext({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });
  const page = await context.newPage();
  watch?.(page);
  await page.goto(address);
  return {
    page,
    origin: new URL(address).origin,
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    async saved(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return readFileSync(await download.path());
    },
    async stop() {
      await context.close();
      server.kill();
      await exited;
    },
  };
}

/** Electron's package writes path.txt once it has its binary. Importing the package would try to download one. */
export const hasElectron = existsSync(join(root, 'node_modules/electron/path.txt'));

export async function startElectron(folders: Folders, watch?: (page: Page) => void): Promise<Session> {
  const env = { ...process.env, SUMMANDS_DATA: folders.data, SUMMANDS_PROJECTS: folders.projects };
  const application = await _electron.launch({ args: [root], env });
  const page = await application.firstWindow();
  await page.waitForLoadState();
  // The window has loaded before it can be watched, so it loads once more.
  watch?.(page);
  await page.setViewportSize(viewport);
  await page.reload();
  const { protocol, host } = new URL(page.url());
  return {
    page,
    origin: `${protocol}//${host}`,
    clipboard: () => application.evaluate(({ clipboard }) => clipboard.readText()),
    async saved(action) {
      const path = join(folders.data, `saved-${Date.now()}`);
      await application.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      }, path);
      await action();
      while (!existsSync(path) || !readFileSync(path).length) await page.waitForTimeout(50);
      return readFileSync(path);
    },
    async stop() {
      await application.evaluate(({ dialog }) => {
        dialog.showMessageBox = async () => ({ response: 1, checkboxChecked: false });
      });
      await application.close();
    },
  };
}
