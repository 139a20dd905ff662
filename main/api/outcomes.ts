import type * as z from 'zod';
import type { Result, Study, Transcript } from '../../engine/entries/basics.ts';
import { transcriptSchema } from '../../engine/entries/schemas.ts';
import type { RunKind } from './records.ts';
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

/** The same order for the kinds of run. Of a decomposition and a session, the newer is the experiment's result. */
export function kindsInOrder(isSessionNewer: boolean): RunKind[] {
  const results: RunKind[] = isSessionNewer ? ['session', 'decomposition'] : ['decomposition', 'session'];
  return [...results, 'fields', 'iterates', 'sweep'];
}
