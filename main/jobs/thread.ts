import type { Worker } from 'node:worker_threads';
import type { Timings } from '../../engine/entries/basics.ts';
import { codeOf, messageOf } from '../errors.ts';
import { startEngineThread } from '../threads/start.ts';
import { Gauge } from './gauge.ts';
import { failed, megabyte, usageOf } from './job.ts';
import type { Ending, Finished, Interim, JobProgress, JobRequest } from './job.ts';

const watchMilliseconds = 50;
/** An idle worker has about 100 MB, and gives little back. What it holds counts against the next job's limit. */
const mostKept = { megabytes: 400, shareOfLimit: 1 / 3 };

export interface ThreadData {
  gauge: SharedArrayBuffer;
  expectsCache: boolean;
}

export interface ThreadReply {
  ending: Ending;
  timings?: Timings;
  /** Whether nothing of the job is still going on or half done in the thread. */
  clean?: boolean;
}

/** A thread for one job at a time. The main thread stays free to watch the time and the memory. */
export class JobThread {
  private readonly gauge = new Gauge();
  private readonly megabytes: number;
  private readonly worker: Worker;
  private ended = deferred<ThreadReply>();
  private receive: ((interim: Interim) => void) | undefined;
  /** Whether the thread can take another job. */
  fit = true;

  constructor(megabytes: number, { expectsCache = false } = {}) {
    this.megabytes = megabytes;
    const data: ThreadData = { gauge: this.gauge.buffer, expectsCache };
    this.worker = startEngineThread('job-thread', data, megabytes);
    this.worker.on('message', (reply: ThreadReply | { interim: Interim }) =>
      'interim' in reply ? this.receive?.(reply.interim) : this.ended.resolve(reply),
    );
    this.worker.once('error', (error) => {
      this.end(codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? this.outOfMemory() : failed('fault', messageOf(error)));
    });
    this.worker.once('exit', () => this.end(failed('crash', 'The computation stopped without an answer.')));
  }

  async run(
    request: JobRequest,
    report: (progress: JobProgress) => void,
    receive?: (interim: Interim) => void,
  ): Promise<Finished> {
    this.receive = receive;
    const start = performance.now();
    let peakMemory = 0;
    const look = (): JobProgress => {
      const memory = process.memoryUsage.rss();
      peakMemory = Math.max(peakMemory, memory);
      return { ...this.gauge.read(), seconds: (performance.now() - start) / 1000, memory, peakMemory };
    };
    const watch = setInterval(() => this.enforceLimits(look(), request, report), watchMilliseconds);
    this.gauge.reset();
    this.worker.postMessage(request);
    const { ending, timings, clean } = await this.ended.promise;
    clearInterval(watch);
    const usage = usageOf(look());
    const kept = request.session
      ? this.megabytes
      : Math.min(mostKept.megabytes, mostKept.shareOfLimit * this.megabytes);
    this.fit &&= clean === true && process.memoryUsage.rss() <= kept * megabyte;
    if (this.fit) this.ended = deferred();
    else void this.worker.terminate();
    return { ...ending, ...usage, timings: timings ?? usage.timings };
  }

  cancel(): void {
    this.end({ status: 'cancelled' });
  }

  private enforceLimits(progress: JobProgress, { timeout }: JobRequest, report: (now: JobProgress) => void): void {
    if (progress.memory > this.megabytes * megabyte) this.end(this.outOfMemory());
    else if (timeout !== undefined && progress.seconds > timeout) {
      this.end(failed('timeout', `The computation passed its time limit of ${timeout} s.`));
    } else report(progress);
  }

  private outOfMemory(): Ending {
    return failed('memory', `The computation passed its memory limit of ${this.megabytes} MB.`);
  }

  private end(ending: Ending): void {
    this.fit = false;
    this.ended.resolve({ ending });
  }
}

function deferred<T>(): { promise: Promise<T>; resolve(value: T): void } {
  let resolve!: (value: T) => void;
  const promise = new Promise<T>((settle) => (resolve = settle));
  return { promise, resolve };
}
