import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Locator } from '@playwright/test';
import { launchChromium, startServe } from '../test/e2e/hosts.ts';
import { Workbench } from '../test/e2e/workbench.ts';

/** Starts the built application in Chromium, with empty folders, for the length of the work. */
export async function withWorkbench(work: (app: Workbench, browser: Browser) => Promise<void>): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'summands-bench-'));
  const browser = await launchChromium();
  const folders = { projects: scratch, data: join(scratch, 'data') };
  const app = new Workbench(folders, (...rest) => startServe(browser, ...rest));
  await app.start();
  try {
    await work(app, browser);
  } finally {
    await app.stop();
    await browser.close();
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Milliseconds from a click until the result of another run is typeset and a frame has been drawn. */
export function timeToResult(button: Locator): Promise<number> {
  return button.evaluate(
    async (element: HTMLElement) => {
      const heading = (): unknown => document.querySelector('[aria-label="About the run"] h2')?.textContent;
      const [before, start] = [heading(), performance.now()];
      element.click();
      do await new Promise(requestAnimationFrame);
      while (!heading() || heading() === before || document.querySelector('.formula .math:empty'));
      await new Promise(requestAnimationFrame);
      return performance.now() - start;
    },
    undefined,
    { timeout: 0 },
  );
}

export function report(what: string, times: number[], target: number): void {
  const sorted = times.toSorted((a, b) => a - b).map(Math.round);
  const [median, worst] = [sorted[times.length >> 1], sorted[times.length - 1]];
  console.log(`${what} in ${median} ms (median of ${times.length}; worst ${worst} ms; target ${target} ms)`);
}
