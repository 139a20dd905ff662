import { existsSync, readFileSync } from 'node:fs';

/** V8 would reserve up to 512 MB for the code of each thread, which counts against `ulimit -d` and is fatal if refused. */
export const codeRangeSizeMb = 32;

/** A product seldom has pieces for more. */
const mostThreads = 16;
/** A helper maps about 70 MB. The rest of its share of a limit is left to the job. */
const bytesPerThread = 512 * 2 ** 20;
const limitsFile = '/proc/self/limits';

/** The most threads that one job should use, given the limit of `ulimit -d` where Linux has one. */
export function threadLimit(): number {
  const dataLimit = existsSync(limitsFile) ? /^Max data size +(\d+)/m.exec(readFileSync(limitsFile, 'utf8')) : null;
  return Math.min(mostThreads, Math.floor(Number(dataLimit?.[1] ?? Infinity) / bytesPerThread));
}
