import { Script } from 'node:vm';
import { Monitor } from '../../engine/entries/basics.ts';
import { outcomeOf } from './compute.ts';
import type { Finished, JobRequest } from './job.ts';
import { loadKind } from './kinds.ts';

/**
 * Milliseconds that a job may take on the calling thread: in all, and before it has built a block. A thread costs about
 * 90 of them to start, and a job that turns out longer loses what it has spent here.
 */
const [WHOLE_JOB, EVALUATION] = [300, 80];
/** A longer script takes that long to read. */
const LONGEST_SCRIPT = 20_000;

/**
 * The outcome of a job that is over sooner than a thread could start. Any other is abandoned, and so is one that fails, to be
 * done by a `JobThread` with its limits, its progress and its deep stack. The engine may then be left in any state on this thread.
 */
export async function tryAtOnce(request: JobRequest): Promise<Finished | undefined> {
  const { script } = request.input;
  // A function may recurse, and a script can catch the error at the end of the stack.
  if (script.length > LONGEST_SCRIPT || script.includes('->')) return undefined;
  const kind = await loadKind(request.input.kind);
  const start = performance.now();
  const monitor = new Monitor(({ blocksDone, blocksTotal }) => {
    const spent = performance.now() - start;
    // Warm code does the later blocks about three times as fast.
    const ahead = (spent / 3) * ((blocksTotal - blocksDone - 1) / (blocksDone + 1));
    if (spent > EVALUATION && (blocksTotal === 0 || spent + ahead > WHOLE_JOB)) throw new Error('The job is long.');
  });
  const work = (): ReturnType<typeof outcomeOf> => outcomeOf(kind, request, { monitor });
  try {
    const ending = new Script('work()').runInNewContext({ work }, { timeout: WHOLE_JOB }) as ReturnType<typeof work>;
    const seconds = (performance.now() - start) / 1000;
    return { ...ending, seconds, timings: monitor.timings, peakMemory: process.memoryUsage.rss() };
  } catch {
    return undefined;
  }
}
