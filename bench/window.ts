// Times the built workbench in Chromium: node bench/window.ts
import type { Page } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium, startServe } from '../test/e2e/hosts.ts';
import { scripts, Workbench } from '../test/e2e/workbench.ts';

const classCount = 5000;
const repeats = 9;
/** Between runs, as a user pauses. The queue starts its next worker in that time. */
const pauseMilliseconds = 1500;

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

/** In microseconds: `dur` by the clock, and `tdur` on the processor, which a busy machine does not inflate. */
interface TraceEvent {
  name: string;
  tid: number;
  dur?: number;
  tdur?: number;
}

/** The tasks of the page's main thread while the table of classes scrolls from top to bottom, 20 rows a frame. */
async function tasksInScroll(page: Page): Promise<TraceEvent[]> {
  await browser.startTracing(page, { categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
  await page.getByRole('grid').evaluate(async (table) => {
    for (let top = 0; top < table.scrollHeight; top += 640) {
      table.scrollTop = top;
      await new Promise(requestAnimationFrame);
    }
    while (!table.querySelector('.body:last-child svg')) await new Promise(requestAnimationFrame);
  });
  const events = (JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] }).traceEvents;
  const mainThread = events.find((event) => event.name === 'FireAnimationFrame')?.tid;
  return events.filter((event) => event.name === 'RunTask' && event.tid === mainThread);
}

async function benchCachedResult(app: Workbench): Promise<void> {
  await app.newExperiment('Cached');
  await app.type(scripts.elliptic);
  await timeRun(app.page);
  const times: number[] = [];
  for (let i = 0; i < repeats; i++) {
    await app.page.waitForTimeout(pauseMilliseconds);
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
  const tasks = await tasksInScroll(app.page);
  const [clock, processor] = (['dur', 'tdur'] as const).map((time) =>
    (tasks.reduce((most, task) => Math.max(most, task[time] ?? 0), 0) / 1000).toFixed(0),
  );
  console.log(
    `Scrolling ${classCount} classes: the longest of ${tasks.length} tasks takes ${clock} ms (${processor} ms of processor; target 100 ms)`,
  );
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
