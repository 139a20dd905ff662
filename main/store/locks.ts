import { setTimeout as pause } from 'node:timers/promises';
import { Refusal } from '../../engine/entries/basics.ts';
import { lockMilliseconds } from '../api/patience.ts';
import { codeOf } from '../errors.ts';

const retryMilliseconds = 25;

/** Another program holds the file. Nothing has changed, so the same work may be tried again. */
export class Locked extends Refusal {}

export function isBusy(error: unknown): boolean {
  return /^SQLITE_(BUSY|LOCKED)/.test(codeOf(error));
}

/**
 * Repeats work that meets a lock, and leaves the thread free in between: SQLite's own wait would stop every other
 * call. The work must change nothing before it fails. In the end it is refused for good, so waits never nest.
 */
export async function patiently<T>(work: () => T | Promise<T>): Promise<T> {
  const end = performance.now() + lockMilliseconds;
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Locked)) throw error;
      if (performance.now() > end) throw new Refusal(error.message);
    }
    await pause(retryMilliseconds);
  }
}
