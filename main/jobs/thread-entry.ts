import { parentPort, workerData } from 'node:worker_threads';
import { Monitor, present } from '../../engine/entries/basics.ts';
import { engineHash } from '../store/engine-hash.ts';
import { hasHelpers, useThreads } from '../threads/pool.ts';
import { compute } from './compute.ts';
import { Gauge } from './gauge.ts';
import type { JobRequest } from './job.ts';
import { loadKind } from './kinds.ts';
import type { ThreadData, ThreadReply } from './thread.ts';

const port = present(parentPort, 'a parent thread');
const data = workerData as ThreadData;
const gauge = new Gauge(data.gauge);

// The engine and SQLite load while the thread waits for its job. If they cannot, the job will say so.
loadKind('decomposition').catch(() => undefined);
// The engine is hashed as it loads, because the files may be built anew while the thread lives.
if (data.expectsCache) import('../store/cache.ts').then(engineHash).catch(() => undefined);

port.on('message', async (request: JobRequest) => {
  useThreads(request.threads);
  const monitor: Monitor = new Monitor((progress) => gauge.write(progress, monitor.timings));
  const ending = await compute(request, monitor, (interim) => port.postMessage({ interim }));
  // A refusal may leave helpers at work on the other blocks, and any other failure may leave anything.
  // A session is worth more than the time of its helpers.
  const refused = ending.status === 'failed' && ending.failure.cause === 'refusal';
  const clean = ending.status === 'done' || (refused && (request.session !== undefined || !hasHelpers()));
  port.postMessage({ ending, timings: monitor.timings, clean } satisfies ThreadReply);
});
