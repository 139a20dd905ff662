// Times the built workbench in Chromium: node bench/window.ts
import type { Browser, Page } from '@playwright/test';
import { setTimeout as pause } from 'node:timers/promises';
import { isAlive, scripts, type Workbench } from '../test/e2e/workbench.ts';
import { report, timeToResult, withWorkbench } from './workbench.ts';

const classCount = 5000;
const repeats = 9;
/** Between runs, as a user pauses. The queue starts its next worker in that time. */
const pauseMilliseconds = 1500;

/** In microseconds: `dur` by the clock, and `tdur` on the processor, which a busy machine does not inflate. */
interface TraceEvent {
  name: string;
  tid: number;
  dur?: number;
  tdur?: number;
}

/** The tasks of the page's main thread while the table of classes scrolls from top to bottom, 20 rows a frame. */
async function tasksInScroll(browser: Browser, page: Page): Promise<TraceEvent[]> {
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
  await timeToResult(app.button('Run'));
  const times: number[] = [];
  while (times.length < repeats) {
    await pause(pauseMilliseconds);
    times.push(await timeToResult(app.button('Run')));
    await app.page.getByText('The whole result came from the cache.').waitFor();
  }
  report('A cached result shows', times, 200);
}

/** From the key until the window says so and the process is gone. */
async function benchCancel(app: Workbench): Promise<void> {
  await app.newExperiment('Cancelled');
  const times: number[] = [];
  while (times.length < repeats) {
    await app.run(scripts.slow);
    const worker = await app.workerId();
    await pause(pauseMilliseconds);
    const start = performance.now();
    await app.page.keyboard.press('ControlOrMeta+.');
    await app.page.waitForFunction(() => document.querySelector('[role=status]')?.textContent?.includes('Cancelled.'));
    while (isAlive(worker)) await pause(1);
    times.push(performance.now() - start);
  }
  report('A run is cancelled', times, 1000);
}

async function benchScrolling(app: Workbench, browser: Browser): Promise<void> {
  await app.newExperiment('Many classes');
  await app.type(`R = ZZ/101[x]\nsummands R^{1..${classCount}}`);
  await timeToResult(app.button('Run'));
  await app.page.getByText(`in ${classCount} classes`).last().waitFor();
  const tasks = await tasksInScroll(browser, app.page);
  const [clock, processor] = (['dur', 'tdur'] as const).map((time) =>
    (tasks.reduce((most, task) => Math.max(most, task[time] ?? 0), 0) / 1000).toFixed(0),
  );
  console.log(
    `Scrolling ${classCount} classes: the longest of ${tasks.length} tasks takes ${clock} ms (${processor} ms of processor; target 100 ms)`,
  );
}

await withWorkbench(async (app, browser) => {
  await benchCachedResult(app);
  await benchCancel(app);
  await benchScrolling(app, browser);
});
