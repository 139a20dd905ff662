import { pushedIn } from './module/frobenius/pushforward.ts';
import type { ModuleSubject } from './module/blocks.ts';
import type { DecomposeOptions } from './options.ts';
import type { Result } from './result/result.ts';
import { decompose, subjectOfScript } from './run.ts';
import { resultOf } from './schedule/result.ts';
import { isPersistenceFile } from './subject/persistence/header.ts';
import { realise } from './subject/realise.ts';
import { sumOf } from './support/lists.ts';
import { Monitor } from './support/progress.ts';

/** A module of this size over a finite field is split in well under a second. A block counts as some entries more. */
const SMALL = { entries: 16_000, forEachBlock: 14, generators: 600 };
/** At the origin and in characteristic 0, a module with more generators may take long. */
const FEW_GENERATORS = 8;
/** A block of a pushforward with more generators before it is minimised is not built to see whether it is small. */
const MOST_DIGITS = 250;

/** Evaluates a script, and returns the rest of `decompose` if its subject is small. The seed must be an integer. */
export function prepareIfSmall(source: string, options: DecomposeOptions = {}): (() => Result) | undefined {
  if (isPersistenceFile(source)) return () => decompose(source, options);
  const { monitor = new Monitor() } = options;
  const data = subjectOfScript(source, { ...options, monitor });
  const { subject } = monitor.during('evaluate', () => realise(data));
  if (!monitor.during('construct', () => isSmall(subject))) return undefined;
  return () => resultOf(data, { ...options, monitor, script: source });
}

/** The first block stands for all. */
function isSmall({ setting, blocks }: ModuleSubject): boolean {
  if (blocks.count === 0 || blocks.count * SMALL.forEachBlock > SMALL.entries) return false;
  const table = pushedIn(blocks)?.table;
  if (table && table.starts[1] > MOST_DIGITS * (1 + blocks.ring.names.length)) return false;
  const { degrees, relations } = blocks.block(0);
  return (
    degrees.length <= (setting !== 'local' && blocks.ring.field.order ? SMALL.generators : FEW_GENERATORS) &&
    blocks.count * (SMALL.forEachBlock + sumOf(relations.columns, ({ rows }) => rows.length)) <= SMALL.entries
  );
}
