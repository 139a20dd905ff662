import { Script } from 'node:vm';
import { Monitor } from '../../engine/entries/basics.ts';
import type { Finished, JobRequest } from './job.ts';
import { doneWith } from './kind.ts';

/**
 * Milliseconds on the calling thread: to learn the size of a job, the most that its blocks may promise to take, and the
 * most that it may take after all. A thread costs about 90 to start, and a job that is abandoned loses what it has spent.
 */
const [SIZING, PROMISED, WHOLE_JOB] = [80, 700, 1500];
/** A longer script takes that long to read. */
export const LONGEST_SCRIPT = 20_000;

let isAllowed = true;

/** For a process in which another script has tried the job already. */
export function neverAtOnce(): void {
  isAllowed = false;
}

/** Only a script can be given a timeout. It finds the work in a global, since a context of its own takes a millisecond. */
function within<T>(timeout: number, work: () => T): T {
  Object.assign(globalThis, { workWithTimeout: work });
  return new Script('workWithTimeout()').runInThisContext({ timeout }) as T;
}

/**
 * The decomposition of a small subject, with no thread. Any other is abandoned, and so is one that fails, to be done by a
 * `JobThread` with its limits, its progress and its deep stack. The engine may then be left in any state on this thread.
 */
export async function tryAtOnce({ input, witness }: JobRequest): Promise<Finished | undefined> {
  const { script, options } = input;
  // A function may recurse, and a script can catch the error at the end of the stack.
  if (!isAllowed || script.length > LONGEST_SCRIPT || script.includes('->')) return undefined;
  const { smallDecomposition } = await import('./kinds/decomposition.ts');
  const start = performance.now();
  const monitor = new Monitor(({ blocksDone, blocksTotal }) => {
    const spent = performance.now() - start;
    // Warm code does the later blocks about three times as fast.
    const ahead = (spent / 3) * ((blocksTotal - blocksDone - 1) / (blocksDone + 1));
    if (blocksDone > 2 && spent > SIZING && ahead > PROMISED) throw new Error('The job is long.');
  });
  try {
    const work = within(SIZING, () => smallDecomposition(script, { ...options, witness, monitor }));
    if (!work) return undefined;
    const ending = doneWith(within(WHOLE_JOB, work));
    const seconds = (performance.now() - start) / 1000;
    return { ...ending, seconds, timings: monitor.timings, peakMemory: process.memoryUsage.rss() };
  } catch {
    return undefined;
  }
}
