import { expect, test } from 'vitest';
import { decompose } from '../../engine/index.ts';
import { forkWorker, type StartWorker } from '../../main/jobs/worker-process.ts';
import { patience, startApplication } from './support/application.ts';
import { cone, elliptic, ellipticOver49, endless, inputOf, small } from './support/samples.ts';

/** The application with one real worker at a time and no cache, and the process of each job so far. */
async function startWatched() {
  const pids: number[] = [];
  const startWorker: StartWorker = (...given) => {
    const worker = forkWorker(...given);
    return { ...worker, send: (request) => (pids.push(worker.pid()!), worker.send(request)) };
  };
  const app = await startApplication({ startWorker });
  await app.call('settings.update', { workers: 1, cacheMegabytes: 0 });
  return { ...app, pids };
}

test('one worker does job after job, and none leaves a trace in the next', async () => {
  const { result, ended, start, pids } = await startWatched();
  const renamed = 'R = GF(7,2,Variable=>t)[x,y]\ncoker matrix{{x, t*y}, {y, x}}';
  const first = await result(ellipticOver49);
  expect((await ended(await start('coker y'))).failure?.cause).toBe('refusal');
  for (const script of [small, renamed, cone, elliptic]) {
    expect(await result(script)).toEqual(JSON.parse(JSON.stringify(decompose(script))));
  }
  expect(await result(ellipticOver49)).toEqual(first);
  expect(new Set(pids).size).toBe(1);
});

test('a worker is replaced after a cancellation, a time limit and its death while idle', async () => {
  const { call, project, result, ended, start, pids } = await startWatched();
  await call('runs.cancel', { project, run: await start(endless) });
  const request = { ranges: [{ variable: 'p', values: [101] }], timeoutSeconds: 0.1 };
  await ended(await start({ ...inputOf(`p = 2\n${endless.replace('101', 'p')}`), kind: 'sweep', request }));
  process.kill(pids[2], 'SIGKILL');
  await expect.poll(() => expect(() => process.kill(pids[2], 0)).toThrow(), patience).toBeDefined();
  await result(small);
  expect([pids.length, new Set(pids).size]).toEqual([4, 4]);
});

test('a worker that holds much of its limit is replaced', async () => {
  const { call, result, pids } = await startWatched();
  await call('settings.update', { memoryMegabytes: 256 });
  await result(elliptic);
  await result(elliptic);
  expect(new Set(pids).size).toBe(2);
});
