import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { createClient, type AppEvent, type RunInput } from '../../../main/api/index.ts';
import type { Finished, JobRequest } from '../../../main/jobs/job.ts';
import { forkWorker, type StartWorker } from '../../../main/jobs/worker-process.ts';
import { packagePath } from '../../../main/layout.ts';
import type { Host } from '../../../main/services/host.ts';
import { Workbench } from '../../../main/services/workbench.ts';
import { inputOf } from './samples.ts';
import { scratch } from './scratch.ts';

// Workers start from TypeScript here, and this spares each of them stripping the types again.
process.env.NODE_COMPILE_CACHE ??= packagePath('node_modules/.cache/node');

export const patience = { timeout: 60_000, interval: 10 };

/** The real services behind the real client, with one experiment to work in. */
export async function startApplication(host: Partial<Host> = {}, folder = scratch()) {
  const events: AppEvent[] = [];
  let deliver: (event: unknown) => void = () => {};
  const workbench = new Workbench({
    projectsFolder: join(folder, 'projects'),
    dataFolder: join(folder, 'data'),
    startWorker: forkWorker,
    emit: (event) => (events.push(event), deliver(event)),
    ...host,
  });
  onTestFinished(() => workbench.close());
  const { call } = createClient('browser', {
    send: (name, input) => workbench.answer(name, input),
    listen: (listener) => (deliver = listener),
    openFile: async () => null,
    saveFile: async () => false,
  });
  const { id: project, path } = (await call('app.start', {})).project!;
  const [first] = await call('experiments.list', { project });
  const experiment = (first ?? (await call('experiments.create', { project, fields: { title: 'First' } }))).id;

  const status = async (run: number) => (await call('runs.get', { project, run })).status;
  const start = async (input: string | RunInput) =>
    (await call('runs.start', { project, experiment, input: typeof input === 'string' ? inputOf(input) : input })).id;
  const ended = async (run: number) => {
    await expect.poll(() => status(run), patience).toMatch(/done|failed|cancelled/);
    return call('runs.get', { project, run });
  };
  const result = async (input: string | RunInput) => {
    const run = await ended(await start(input));
    expect(run.failure).toBeNull();
    return call('runs.result', { project, run: run.id });
  };
  return { folder, workbench, events, call, project, path, experiment, status, start, ended, result };
}

/** Workers that do nothing until the test ends their jobs. */
export function manualWorkers() {
  const jobs: { request: JobRequest; finish(finished: Finished): void }[] = [];
  const startWorker: StartWorker = (_, listener) => ({
    pid: () => 1,
    kill: () => {},
    send: (request) => jobs.push({ request, finish: (finished) => listener.message({ finished }) }),
  });
  const next = async () => {
    await expect.poll(() => jobs.length, patience).toBeGreaterThan(0);
    return jobs.shift()!;
  };
  return { startWorker, next, jobs };
}
