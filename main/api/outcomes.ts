import type * as z from 'zod';
import type { Result, Study, Transcript } from '../../engine/entries/basics.ts';
import { transcriptSchema } from '../../engine/entries/schemas.ts';
import { runKind, type RunKind } from './records.ts';
import { stored, storedResult } from './stored-result.ts';
import { storedStudy } from './stored-study.ts';

export type RunOutcome = Result | Study | Transcript;

export const storedTranscript = stored(transcriptSchema);

export function outcomeSchema(kind: RunKind): z.ZodType<RunOutcome> {
  return kind === 'decomposition' ? storedResult : kind === 'session' ? storedTranscript : storedStudy;
}

/** The results and studies in an outcome, in the order in which their summands get their names. */
export function namedParts(outcome: RunOutcome): (Result | Study)[] {
  if (!('statements' in outcome)) return [outcome];
  return outcome.statements.flatMap(({ results }) => results.map(({ result }) => result));
}

/**
 * The same order for the kinds of run, given the runs from the oldest on. A kind comes after those that were run before it,
 * so it takes no name that the user has seen on another tab. Of a decomposition and a session only `result` is on a tab,
 * and it goes ahead of the other unless a study lies between them.
 */
export function kindsInOrder(runs: readonly { kind: RunKind }[], result: RunKind | undefined): RunKind[] {
  const order = [...new Set([...runs.map(({ kind }) => kind), ...runKind.options])];
  const replaced = order.indexOf(result === 'session' ? 'decomposition' : 'session');
  return result && order[replaced + 1] === result ? order.toSpliced(replaced, 2, result, order[replaced]) : order;
}
