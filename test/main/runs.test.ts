import { randomBytes } from 'node:crypto';
import { describe, expect, test, vi } from 'vitest';
import { verify } from '../../engine/index.ts';
import { Monitor } from '../../engine/support/progress.ts';
import type { RunInput } from '../../main/api/index.ts';
import { compute } from '../../main/jobs/compute.ts';
import { failed } from '../../main/jobs/job.ts';
import { manualWorkers, patience, startApplication } from './support/application.ts';
import { cone, doneWith, elliptic, endless, inputOf, small } from './support/samples.ts';

// In this process only, a run of many cells has one for each letter of its script.
vi.mock('../../main/jobs/kinds.ts', () => ({
  loadKind: async () => ({
    ...(await import('../../main/jobs/kinds/decomposition.ts')).decomposition,
    plan: ({ script }: RunInput) => [...script].map((label) => ({ label, input: inputOf(label), timeout: 9 })),
  }),
}));

describe('with real workers', () => {
  const running = async ({ call }: Awaited<ReturnType<typeof startApplication>>, run: number) => {
    const job = async () => (await call('jobs.list', {})).find((each) => each.run === run && each.phase !== null);
    await expect.poll(job, patience).toBeDefined();
    return (await job())!;
  };

  test('a run is kept with its witness, and is there after a restart', async () => {
    const first = await startApplication();
    const { id: run, ...stored } = await first.ended(await first.start(elliptic));
    expect(stored).toMatchObject({ status: 'done', digest: { summands: 4, verified: true }, unsaved: null });
    expect(stored.timings.verify).toBeGreaterThan(0);
    const statuses = first.events.flatMap((event) => (event.type === 'run.changed' ? [event.run.status] : []));
    expect(statuses).toEqual(['queued', 'running', 'done']);
    first.workbench.close();

    const { call, project } = await startApplication(manualWorkers(), first.folder);
    const result = await call('runs.result', { project, run });
    expect(result.witness).toBeUndefined();
    expect(verify({ ...result, witness: await call('runs.witness', { project, run }) }).ok).toBe(true);
    expect(await call('runs.input', { project, run })).toEqual(inputOf(elliptic));
    expect((await call('projects.export', { project })).text).toContain('\\oplus');
  });

  test('a refusal is kept with its place', async () => {
    const { start, ended } = await startApplication();
    const { failure } = await ended(await start('R = QQ[x]\ncoker matrix{{y}}'));
    expect(failure).toMatchObject({ cause: 'refusal', place: { line: 2, column: 15 } });
  });

  test('a killed worker fails its own job only, and cancelling ends the process', async () => {
    const app = await startApplication();
    await app.call('settings.update', { workers: 2 });
    const [doomed, other, waiting] = [await app.start(endless), await app.start(endless), await app.start(small)];
    const [victim, survivor] = [await running(app, doomed), await running(app, other)];
    expect(victim.memory).toBeGreaterThan(0);
    expect(await app.status(waiting)).toBe('queued');
    process.kill(victim.pid!, 'SIGKILL');
    expect((await app.ended(doomed)).failure?.cause).toBe('crash');
    expect(await app.status(other)).toBe('running');
    await app.call('runs.cancel', { project: app.project, run: other });
    expect(await app.status(other)).toBe('cancelled');
    await expect.poll(() => expect(() => process.kill(survivor.pid!, 0)).toThrow(), patience).toBeDefined();
    expect((await app.ended(waiting)).status).toBe('done');
  });

  test('a resumed run skips the blocks that it had finished', async () => {
    const workers = manualWorkers();
    const first = await startApplication(workers);
    const run = await first.start(cone);
    const quitHalfWay = new Monitor(({ blocksDone, blocksTotal }) => {
      if (blocksDone > blocksTotal / 2) throw new Error('Quit.');
    });
    await compute((await workers.next()).request, quitHalfWay);
    first.workbench.close();

    const { call, project, ended, result } = await startApplication({}, first.folder);
    await call('runs.resume', { project, run });
    expect((await ended(run)).status).toBe('done');
    const { cache, summands } = await call('runs.result', { project, run });
    const fromScratch = await call('cache.clear', {}).then(() => result(cone));
    expect(cache?.blocks).toBeGreaterThan(fromScratch.cache!.blocks);
    expect(summands).toEqual(fromScratch.summands);
  });

  test('a job fails at its memory limit', async () => {
    const { call, start, ended } = await startApplication();
    await call('settings.update', { memoryMegabytes: 128 });
    expect((await ended(await start(endless))).failure).toMatchObject({
      cause: 'memory',
      message: expect.stringContaining('128 MB'),
    });
  });
});

describe('the course of a run', () => {
  test('a run that quitting interrupted waits to be resumed', async () => {
    const first = await startApplication(manualWorkers());
    const [run, givenUp] = [await first.start('a'), await first.start('b')];
    expect(await first.call('runs.interrupted', { project: first.project })).toEqual([]);
    first.workbench.close();

    const workers = manualWorkers();
    const { call, project, status } = await startApplication(workers, first.folder);
    expect(await call('runs.interrupted', { project })).toMatchObject([{ id: run }, { id: givenUp }]);
    expect(await call('jobs.list', {})).toEqual([]);
    await call('runs.cancel', { project, run: givenUp });
    await Promise.all([call('runs.resume', { project, run }), call('runs.resume', { project, run })]);
    (await workers.next()).finish(doneWith({}));
    expect([await status(run), await status(givenUp), workers.jobs]).toEqual(['done', 'cancelled', []]);
    await expect(call('runs.resume', { project, run })).rejects.toThrow(/has ended/);
  });

  test('on a full disk the result stays to be read, and can be saved later', async () => {
    const workers = manualWorkers();
    const { call, project, start, ended, workbench } = await startApplication(workers);
    const earlier = await start('a');
    (await workers.next()).finish(doneWith({ answer: 1 }));
    const run = await start('b');
    const { file } = workbench.projects.get(project).store;
    file.sql('PRAGMA max_page_count = 1').get();
    const outcome = { answer: randomBytes(50_000).toString('hex') };
    (await workers.next()).finish(doneWith(outcome));

    expect(await ended(run)).toMatchObject({ status: 'done', unsaved: expect.stringMatching(/disk is full/) });
    expect(await call('runs.outcome', { project, run })).toEqual(outcome);
    expect(await call('runs.outcome', { project, run: earlier })).toEqual({ answer: 1 });
    expect(workbench.projects.saveAll()).toBe(1);
    file.sql('PRAGMA max_page_count = 100000').get();
    expect((await call('runs.save', { project, run })).unsaved).toBeNull();
    expect(workbench.projects.get(project).store.runs.parsed(run, 'outcome')).toEqual(outcome);
  });

  test('the history is paged, the latest first', async () => {
    const { call, project, experiment, start } = await startApplication(manualWorkers());
    for (const script of 'abcde') await start(script);
    const page = await call('runs.list', { project, experiment, offset: 1, limit: 2 });
    expect(page).toMatchObject({ total: 5, runs: [{ id: 4 }, { id: 3 }] });
    expect((await call('runs.list', { project, experiment, kind: 'sweep' })).total).toBe(0);
    await call('experiments.delete', { project, experiment });
    expect(await call('jobs.list', {})).toEqual([]);
  });

  test('cells fill in, go on past a failure, give way to a single run, and resume', async () => {
    const workers = manualWorkers();
    const { call, project, start, status } = await startApplication(workers);
    await call('settings.update', { workers: 1 });
    const run = await start({ ...inputOf('abcd'), kind: 'sweep' });
    const finishNext = async (script: string, finished = doneWith(script)) => {
      const job = await workers.next();
      expect(job.request.input.script).toBe(script);
      job.finish(finished);
      return job.request;
    };
    await start('single');
    expect((await finishNext('a')).timeout).toBe(9);
    await finishNext('single');
    await finishNext('b', { ...doneWith(0), ...failed('timeout', 'Too slow.') });
    await workers.next();
    await call('runs.cancel', { project, run });
    expect(await status(run)).toBe('cancelled');
    const cells = await call('runs.cells', { project, run });
    expect(cells.map((cell) => cell.status)).toEqual(['done', 'failed', 'interrupted', 'interrupted']);

    await call('runs.resume', { project, run });
    await finishNext('c');
    await finishNext('d');
    const last = await finishNext('abcd');
    expect(last.cells?.map((cell) => cell.outcome)).toEqual(['a', null, 'c', 'd']);
    expect(await call('runs.outcome', { project, run })).toBe('abcd');
  });
});
