import { parentPort, workerData } from 'node:worker_threads';
import { present } from '../../engine/support/errors.ts';
import { Monitor } from '../../engine/support/progress.ts';
import { engineHash } from '../store/engine-hash.ts';
import { useThreads } from '../threads/pool.ts';
import { compute } from './compute.ts';
import { Gauge } from './gauge.ts';
import type { JobRequest } from './job.ts';
import { loadKind } from './kinds.ts';
import type { ThreadData } from './thread.ts';

const port = present(parentPort, 'a parent thread');
const data = workerData as ThreadData;
const gauge = new Gauge(data.gauge);

// The engine and SQLite load while the thread waits for its job. If they cannot, the job will say so.
loadKind('decomposition').catch(() => undefined);
// The engine is hashed as it loads, because the files may be built anew while the thread lives.
if (data.expectsCache) import('../store/cache.ts').then(engineHash).catch(() => undefined);

port.once('message', async (request: JobRequest) => {
  useThreads(request.threads);
  const monitor: Monitor = new Monitor((progress) => gauge.write(progress, monitor.timings));
  port.postMessage({ ending: await compute(request, monitor), timings: monitor.timings });
});
