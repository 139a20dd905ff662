import { onWorkers, type AsyncOptions } from './api/workers.ts';
import { evaluateScript } from './language/evaluate.ts';
import { readPersistenceFile } from './language/field-option.ts';
import type { DecomposeOptions, RunOptions } from './options.ts';
import type { Result } from './result/result.ts';
import { resultOf, resultOfFile } from './schedule/result.ts';
import { isPersistenceFile } from './subject/persistence/header.ts';
import { realise } from './subject/realise.ts';
import type { Subject } from './subject/subject.ts';
import { Refusal } from './support/errors.ts';
import { sumOf } from './support/lists.ts';
import { Monitor } from './support/progress.ts';

/** The verified decomposition of the subject of a script. Input that cannot be accepted throws a `Refusal`. */
export function decompose(source: string, options: DecomposeOptions = {}): Result {
  const { seed = 0, monitor = new Monitor() } = options;
  if (typeof source !== 'string') throw notText();
  if (!Number.isSafeInteger(seed)) throw new Refusal(`Expected an integer as the seed, got ${seed}.`);
  const run = { ...options, monitor, script: source };
  if (isPersistenceFile(source))
    return resultOfFile(() => monitor.during('evaluate', () => readPersistenceFile(source, options)), run);
  return resultOf(subjectIn(source, run), run);
}

function subjectIn(source: string, options: DecomposeOptions & { monitor: Monitor }): Subject {
  return options.monitor.during('evaluate', () => evaluateScript(source, { ...options, names: !!options.identify }))
    .data;
}

/** A module of this size over a finite field is split in well under a second: blocks, and entries of all of them. */
const SMALL = { blocks: 130, entries: 16_000, generators: 600 };
/** At the origin and in characteristic 0, a module with more generators may take long. */
const FEW_GENERATORS = 8;

/** Evaluates a script, and returns the rest of `decompose` if its subject is small. The first block stands for all. */
export function prepareIfSmall(source: string, options: DecomposeOptions = {}): (() => Result) | undefined {
  if (isPersistenceFile(source)) return () => decompose(source, options);
  const { monitor = new Monitor() } = options;
  const data = subjectIn(source, { ...options, monitor });
  const { setting, blocks } = monitor.during('evaluate', () => realise(data)).subject;
  if (blocks.count === 0 || blocks.count > SMALL.blocks) return undefined;
  const { degrees, relations } = monitor.during('construct', () => blocks.block(0));
  const isSmall =
    degrees.length <= (setting !== 'local' && blocks.ring.field.order ? SMALL.generators : FEW_GENERATORS) &&
    blocks.count * sumOf(relations.columns, ({ rows }) => rows.length) <= SMALL.entries;
  return isSmall ? () => resultOf(data, { ...options, monitor, script: source }) : undefined;
}

/** The same as `decompose`, on other threads and with all cores. It can be cancelled. */
export function decomposeAsync(source: string, options: RunOptions & AsyncOptions = {}): Promise<Result> {
  if (typeof source !== 'string') return Promise.reject(notText());
  return onWorkers(source, options, (here) => decompose(source, here));
}

function notText(): Refusal {
  return new Refusal('Expected the input as a string. For bytes, call decodeInput first.');
}
