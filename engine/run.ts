import { onWorkers, type AsyncOptions } from './api/workers.ts';
import { evaluateScript } from './language/evaluate.ts';
import { readPersistenceFile } from './language/field-option.ts';
import type { DecomposeOptions, RunOptions } from './options.ts';
import type { Result } from './result/result.ts';
import { resultOf, resultOfFile } from './schedule/result.ts';
import { isPersistenceFile } from './subject/persistence/header.ts';
import type { Subject } from './subject/subject.ts';
import { Refusal } from './support/errors.ts';
import { Monitor } from './support/progress.ts';

/** The verified decomposition of the subject of a script. Input that cannot be accepted throws a `Refusal`. */
export function decompose(source: string, options: DecomposeOptions = {}): Result {
  const { seed = 0, monitor = new Monitor() } = options;
  if (typeof source !== 'string') throw notText();
  if (!Number.isSafeInteger(seed)) throw new Refusal(`Expected an integer as the seed, got ${seed}.`);
  const run = { ...options, monitor, script: source };
  if (isPersistenceFile(source))
    return resultOfFile(() => monitor.during('evaluate', () => readPersistenceFile(source, options)), run);
  return resultOf(subjectOfScript(source, run), run);
}

export function subjectOfScript(source: string, options: DecomposeOptions & { monitor: Monitor }): Subject {
  return options.monitor.during('evaluate', () => evaluateScript(source, { ...options, names: !!options.identify }))
    .data;
}

/** The same as `decompose`, on other threads and with all cores. It can be cancelled. */
export function decomposeAsync(source: string, options: RunOptions & AsyncOptions = {}): Promise<Result> {
  if (typeof source !== 'string') return Promise.reject(notText());
  return onWorkers(source, options, (here) => decompose(source, here));
}

function notText(): Refusal {
  return new Refusal('Expected the input as a string. For bytes, call decodeInput first.');
}
