// Times the opening of a long history in the built workbench: node bench/project.ts
import { copyFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '../engine/support/lists.ts';
import { Monitor } from '../engine/support/progress.ts';
import type { RunInput } from '../main/api/index.ts';
import { compute } from '../main/jobs/compute.ts';
import { megabyte } from '../main/jobs/job.ts';
import { ProjectStore } from '../main/store/project.ts';
import { scripts, type Workbench } from '../test/e2e/workbench.ts';
import { report, timeToResult, withWorkbench } from './workbench.ts';

const [runCount, repeats] = [10_000, 5];
const input: RunInput = { kind: 'decomposition', script: scripts.elliptic, options: {} };

async function writeHistory(path: string, experiments: number): Promise<void> {
  const monitor = new Monitor();
  const ending = await compute({ input, witness: true }, monitor);
  if (ending.status !== 'done') throw new Error(`The run to be stored has ended as ${JSON.stringify(ending)}.`);
  const finished = { ...ending, timings: monitor.timings, seconds: 0, peakMemory: 0 };
  const store = new ProjectStore(path, 'create');
  store.file.write(() => {
    for (const index of range(0, runCount)) store.append(`Experiment ${index % experiments}`, input, finished);
  });
  store.file.close();
}

/** Each time it is a new copy, which the server has not had open. */
async function benchOpening(app: Workbench, experiments: number): Promise<void> {
  const original = join(app.folders.projects, `${experiments}.original`);
  await writeHistory(original, experiments);
  const times: number[] = [];
  while (times.length < repeats) {
    const name = `Copy ${times.length} with ${experiments} experiments`;
    copyFileSync(original, join(app.folders.projects, `${name}.summands`));
    await app.button('Gallery').click();
    await app.menu(/^Project:/, 'Open project');
    times.push(await timeToResult(app.page.getByRole('dialog').getByRole('button', { name })));
    await app.page.getByRole('tab', { name: `History ${runCount / experiments}` }).waitFor();
  }
  const size = Math.round(statSync(original).size / megabyte);
  report(`A project of ${runCount} runs (${size} MB), ${runCount / experiments} to an experiment, opens`, times, 1000);
}

await withWorkbench(async (app) => {
  await benchOpening(app, 100);
  await benchOpening(app, 1);
});
