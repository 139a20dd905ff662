import type { Worker } from 'node:worker_threads';
import { Refusal, type Place, type Result } from '../../engine/entries/basics.ts';
import type { AsyncOptions, WorkerTask } from '../../engine/entries/library.ts';
import { Gauge } from '../jobs/gauge.ts';
import { defaultMemoryMegabytes } from '../jobs/job.ts';
import { startEngineThread } from './start.ts';

const progressMilliseconds = 50;
/** A thread that is idle for so long gives its memory back. */
const idleMilliseconds = 5000;

export interface LibraryRequest extends WorkerTask {
  threads?: number;
  gauge: SharedArrayBuffer;
}

/** The result is JSON, which crosses between threads much faster than the objects would. */
export type LibraryReply = { result: string } | { refusal: string; place?: Place };

let idle: { worker: Worker; timer: NodeJS.Timeout } | undefined;

function take(): Worker {
  const worker = idle?.worker ?? startEngineThread('library-thread', undefined, defaultMemoryMegabytes());
  clearTimeout(idle?.timer);
  idle = undefined;
  worker.ref();
  return worker;
}

/** One thread stays warm for the next call. It does not keep the process alive. */
function putBack(worker: Worker): void {
  if (idle) return void worker.terminate();
  worker.unref();
  idle = { worker, timer: setTimeout(() => void take().terminate(), idleMilliseconds).unref() };
}

export async function onLibraryThread(
  task: WorkerTask,
  { signal, threads, onProgress }: AsyncOptions,
): Promise<Result> {
  const gauge = new Gauge();
  const worker = take();
  const listening = new AbortController();
  try {
    const reply = await new Promise<LibraryReply>((resolve, reject) => {
      const report = (): void => {
        const { phase, blocksDone, blocksTotal } = gauge.read();
        if (phase)
          Promise.resolve()
            .then(() => onProgress?.({ phase, blocksDone, blocksTotal }))
            .catch(reject);
      };
      const watch = setInterval(report, progressMilliseconds);
      const stopped = (): void => reject(new Error('The computation stopped without an answer.'));
      worker.once('message', resolve).once('error', reject).once('exit', stopped);
      signal?.addEventListener('abort', () => reject(signal.reason), { signal: listening.signal });
      listening.signal.addEventListener('abort', () => {
        clearInterval(watch);
        worker.off('message', resolve).off('exit', stopped);
      });
      worker.postMessage({ ...task, threads, gauge: gauge.buffer } satisfies LibraryRequest);
    });
    if ('refusal' in reply) throw new Refusal(reply.refusal, reply.place);
    listening.abort();
    putBack(worker.removeAllListeners('error'));
    return JSON.parse(reply.result) as Result;
  } catch (error) {
    listening.abort();
    void worker.terminate();
    throw error;
  }
}
