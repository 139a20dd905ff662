// Times the built server on a long history and on the cache: node bench/project.ts
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { present } from '../engine/support/errors.ts';
import { range } from '../engine/support/lists.ts';
import { Monitor } from '../engine/support/progress.ts';
import { createClient, type Client, type RunInput } from '../main/api/index.ts';
import { compute } from '../main/jobs/compute.ts';
import { megabyte } from '../main/jobs/job.ts';
import { packagePath } from '../main/layout.ts';
import { ProjectStore } from '../main/store/project.ts';

const [runCount, experimentCount, repeats] = [10_000, 100, 9];
const script = 'R = ZZ/7[x,y,z]/(x^3+y^3+z^3)\nfrobeniusPushforward(1, OO_(Proj R))';
const input: RunInput = { kind: 'decomposition', script, options: {} };

async function writeHistory(path: string): Promise<void> {
  const monitor = new Monitor();
  const finished = {
    ...(await compute({ input, witness: true }, monitor)),
    timings: monitor.timings,
    seconds: 0,
    peakMemory: 0,
  };
  const store = new ProjectStore(path, 'create');
  store.file.write(() => {
    for (const index of range(0, experimentCount)) store.experiments.create({ title: `Experiment ${index}`, script });
    for (const index of range(0, runCount)) {
      store.runs.finish(store.runs.begin(1 + (index % experimentCount), input), finished);
    }
  });
  store.file.close();
}

/** Calls only; the benchmark asks instead of listening. */
function clientOf(url: string): Client['call'] {
  const headers = { 'Content-Type': 'application/json' };
  return createClient('browser', {
    send: async (name, body) =>
      (await fetch(`${url}api/${name}`, { method: 'POST', headers, body: JSON.stringify(body) })).text(),
    listen: () => undefined,
    openFile: async () => null,
    saveFile: async () => false,
  }).call;
}

/** Everything that the window loads before it shows a project. */
async function openProject(call: Client['call']): Promise<string> {
  const project = present((await call('app.start', {})).project, 'a project').id;
  const [{ id: experiment }] = await call('experiments.list', { project });
  await call('runs.interrupted', { project });
  await call('experiments.get', { project, experiment });
  const { runs } = await call('runs.list', { project, experiment });
  await call('runs.result', { project, run: runs[0].id });
  return project;
}

async function runToResult(call: Client['call'], project: string): Promise<boolean | undefined> {
  const { id: run } = await call('runs.start', { project, experiment: 1, input });
  while ((await call('runs.get', { project, run })).seconds === null) await pause(5);
  return (await call('runs.result', { project, run })).cache?.result;
}

async function timed<T>(work: () => Promise<T>): Promise<[milliseconds: number, value: T]> {
  const start = performance.now();
  const value = await work();
  return [Math.round(performance.now() - start), value];
}

async function measure(call: Client['call'], size: string): Promise<void> {
  await call('jobs.list', {});
  const [opening, project] = await timed(() => openProject(call));
  console.log(`A project with ${runCount} runs (${size}) opens in ${opening} ms (target 1000 ms)`);
  await runToResult(call, project);
  const times: number[] = [];
  while (times.length < repeats) {
    // As between a user's runs, the next worker has time to get ready.
    await pause(1000);
    const [time, cached] = await timed(() => runToResult(call, project));
    if (!cached) throw new Error('The repeated run did not come from the cache.');
    times.push(time);
  }
  const median = times.sort((a, b) => a - b)[repeats >> 1];
  console.log(`A cached run is started, stored and loaded in ${median} ms (median of ${repeats}; target 200 ms)`);
}

const folder = mkdtempSync(join(tmpdir(), 'summands-bench-'));
const path = join(folder, 'Long.summands');
await writeHistory(path);
const command = [packagePath('dist/cli.js'), 'serve', '--folder', folder, '--data', folder];
const server = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'inherit'] });
try {
  const [url] = await once(createInterface(server.stdout), 'line');
  await measure(clientOf(url), `${Math.round(statSync(path).size / megabyte)} MB`);
} finally {
  server.kill();
  await once(server, 'exit');
  rmSync(folder, { recursive: true, force: true });
}
