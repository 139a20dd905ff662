import { test as base, expect, type Browser } from '@playwright/test';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasElectron, launchChromium, startElectron, startServe } from './hosts.ts';
import { Workbench } from './workbench.ts';

export interface HostOption {
  host: 'serve' | 'electron';
}

export { expect };

/** Each spec gets the real application, with empty folders, and fails on a foreign request or an error in the page. */
export const test = base.extend<{ app: Workbench }, HostOption & { chromium: Browser | undefined }>({
  host: ['serve', { option: true, scope: 'worker' }],

  chromium: [
    async ({ host }, use) => {
      const browser = host === 'serve' ? await launchChromium() : undefined;
      await use(browser);
      await browser?.close();
    },
    { scope: 'worker' },
  ],

  app: async ({ host, chromium }, use, testInfo) => {
    testInfo.skip(host === 'electron' && !hasElectron, "Electron's binary is not installed.");
    const scratch = mkdtempSync(join(tmpdir(), 'summands-e2e-'));
    const folders = { projects: join(scratch, 'projects'), data: join(scratch, 'data') };
    Object.values(folders).forEach((folder) => mkdirSync(folder));
    const app = new Workbench(folders, chromium ? (...rest) => startServe(chromium, ...rest) : startElectron);
    await app.start();
    await use(app);
    if (testInfo.status !== 'passed')
      await app.page.screenshot({ path: testInfo.outputPath('failure.png') }).catch(() => {});
    await app.stop();
    rmSync(scratch, { recursive: true, force: true });
    expect(app.faults).toEqual([]);
  },
});
