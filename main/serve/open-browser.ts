import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };

/**
 * Opens the address in the user's browser, if there is one. Other users can read a command's arguments, so the token
 * goes through a private page that leads on.
 */
export function openBrowser(url: string, folder: string): void {
  const page = join(folder, 'open-workbench.html');
  const html = `<!doctype html><title>Summands</title><meta http-equiv="refresh" content="0;url=${url}">\n`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(page, html, { mode: 0o600 });
  const opener = spawn(openers[process.platform] ?? 'xdg-open', [page], { stdio: 'ignore', detached: true });
  opener.on('error', () => undefined).unref();
}
