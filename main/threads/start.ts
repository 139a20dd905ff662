import { Worker } from 'node:worker_threads';
import { workerPath } from '../layout.ts';
import { codeRangeSizeMb } from './limits.ts';

const stackMegabytes = 64;

/** A thread with the heap and the stack that the engine needs, which the main thread cannot be given once it runs. */
export function startEngineThread(
  name: 'job-thread' | 'session-thread' | 'library-thread',
  workerData: unknown,
  megabytes: number,
): Worker {
  return new Worker(workerPath(name), {
    workerData,
    // A thread starts from a file, and Node refuses that to one that inherits this option of `node -e`.
    ...(process.execArgv.some((option) => option.startsWith('--input-type')) && { execArgv: [] }),
    resourceLimits: {
      codeRangeSizeMb,
      stackSizeMb: stackMegabytes,
      maxOldGenerationSizeMb: megabytes,
      maxYoungGenerationSizeMb: Math.min(96, megabytes / 8),
    },
  });
}
