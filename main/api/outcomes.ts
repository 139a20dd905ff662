import type { Result, Study } from '../../engine/entries/basics.ts';
import type { RunKind } from './records.ts';
import { readStored, storedResult } from './stored-result.ts';
import { storedStudy } from './stored-study.ts';

export function readOutcome(kind: RunKind, value: unknown): Result | Study {
  return readStored<Result | Study>(kind === 'decomposition' ? storedResult : storedStudy, value);
}
