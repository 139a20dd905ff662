import type { DecomposeOptions, RunOptions } from '../options.ts';
import type { Result } from '../result/result.ts';
import type { Subject } from '../subject/subject.ts';
import { Monitor, type Progress } from '../support/progress.ts';

/** What an asynchronous decomposition takes beyond the choices of the run. */
export interface AsyncOptions {
  /** Aborting it ends the computation at once, and the promise is rejected with its reason. */
  readonly signal?: AbortSignal;
  /** The number of threads. The default is one for each core. */
  readonly threads?: number;
  /** Called as the computation goes on, at most twenty times a second. */
  onProgress?(progress: Progress): void;
}

/** A decomposition as plain data, for another thread. */
export interface WorkerTask {
  readonly input: Subject | string;
  readonly options: RunOptions;
}

export type Workers = (task: WorkerTask, options: AsyncOptions) => Promise<Result>;

let workers: Workers | undefined;

/** The engine starts no thread by itself. The platform's entry to the library says how to. */
export function setWorkers(given: Workers): void {
  workers = given;
}

/** Does the task on other threads, or where the platform has given none, with `here` on this one. */
export async function onWorkers(
  input: WorkerTask['input'],
  { signal, threads, onProgress, ...options }: RunOptions & AsyncOptions,
  here: (options: DecomposeOptions) => Result,
): Promise<Result> {
  signal?.throwIfAborted();
  if (workers) return workers({ input, options }, { signal, threads, onProgress });
  return here({ ...options, monitor: new Monitor(onProgress) });
}
