// Times the built workbench in Chromium: node bench/window.ts
import type { Page } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium, startServe } from '../test/e2e/hosts.ts';
import { scripts, Workbench } from '../test/e2e/workbench.ts';

const classCount = 5000;
const repeats = 9;

/** Milliseconds from a click on Run until the new run's result is typeset and a frame has been drawn. */
function timeRun(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const heading = (): unknown => document.querySelector('[aria-label="About the run"] h2')?.textContent;
    const [before, start] = [heading(), performance.now()];
    document.querySelector<HTMLElement>('header .primary')?.click();
    do await new Promise(requestAnimationFrame);
    while (!heading() || heading() === before || document.querySelector('.formula .math:empty'));
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  });
}

/** Scrolls the table of classes from top to bottom, 20 rows a frame, and returns the tasks of over 50 ms. */
function longTasksInScroll(page: Page): Promise<number[]> {
  return page.getByRole('grid').evaluate(async (table) => {
    const durations: number[] = [];
    const observer = new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map((task) => task.duration)),
    );
    observer.observe({ type: 'longtask' });
    for (let top = 0; top < table.scrollHeight; top += 640) {
      table.scrollTop = top;
      await new Promise(requestAnimationFrame);
    }
    await new Promise((resolve) => setTimeout(resolve, 200));
    return durations;
  });
}

async function benchCachedResult(app: Workbench): Promise<void> {
  await app.newExperiment('Cached');
  await app.type(scripts.elliptic);
  await timeRun(app.page);
  const times: number[] = [];
  for (let i = 0; i < repeats; i++) {
    times.push(await timeRun(app.page));
    await app.page.getByText('The whole result came from the cache.').waitFor();
  }
  const [median, worst] = [repeats >> 1, repeats - 1].map((i) => times.toSorted((a, b) => a - b)[i].toFixed(0));
  console.log(`A cached result shows in ${median} ms (median of ${repeats}; worst ${worst} ms; target 200 ms)`);
}

async function benchScrolling(app: Workbench): Promise<void> {
  await app.newExperiment('Many classes');
  await app.type(`R = ZZ/101[x]\nsummands R^{1..${classCount}}`);
  await timeRun(app.page);
  await app.page.getByText(`in ${classCount} classes`).last().waitFor();
  const tasks = await longTasksInScroll(app.page);
  await app.page.locator(`[aria-rowindex="${classCount + 1}"] svg`).waitFor();
  const longest = tasks.length > 0 ? `${Math.max(...tasks)} ms` : 'under 50 ms';
  console.log(`Scrolling through ${classCount} classes: the longest task takes ${longest} (target 100 ms)`);
}

const scratch = mkdtempSync(join(tmpdir(), 'summands-bench-'));
const browser = await launchChromium();
const app = new Workbench({ projects: scratch, data: join(scratch, 'data') }, (...rest) =>
  startServe(browser, ...rest),
);
await app.start();
try {
  await benchCachedResult(app);
  await benchScrolling(app);
} finally {
  await app.stop();
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}
