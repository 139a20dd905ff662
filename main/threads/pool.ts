import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { HelpRequest } from '../../engine/linalg/kernels/helpers.ts';
import { setHelpers } from '../../engine/linalg/kernels/workspace.ts';
import { getOrCreate } from '../../engine/support/lists.ts';
import { workerPath } from '../layout.ts';
import { codeRangeSizeMb, threadLimit } from './limits.ts';

/** What a helper thread is asked to do. */
export interface HelperTask {
  readonly kind: 'products';
  readonly request: HelpRequest;
}

const workers = new Map<number, Worker>();

/** Lets the engine on this thread use so many threads, its own included. None starts before it is needed. */
export function useThreads(count: number = availableParallelism()): void {
  const helpers = Math.min(count, threadLimit()) - 1;
  const send = (request: HelpRequest): void => post(request.helper, { kind: 'products', request });
  setHelpers(helpers > 0 ? { count: helpers, send } : undefined);
}

function post(helper: number, task: HelperTask): void {
  getOrCreate(workers, helper, startWorker).postMessage(task);
}

/** A helper that cannot start claims no work, so its failure costs only time. */
function startWorker(): Worker {
  const worker = new Worker(workerPath('helper-thread'), { resourceLimits: { codeRangeSizeMb } });
  worker.on('error', () => undefined);
  worker.unref();
  return worker;
}
