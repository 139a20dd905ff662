/**
 * What every part of the application needs: errors, limits, progress, the types of results, and the reading of flags.
 * Each command loads this file as it starts, so it brings in no mathematics.
 */

export { counted, statusSentence } from '../formats/sentences.ts';
export { decodeInput } from '../language/decode.ts';
export type { DecomposeOptions, RunOptions } from '../options.ts';
export type {
  BlockWitness,
  ModuleResult,
  PersistenceResult,
  PersistenceSummand,
  Picture,
  Result,
  RingDescription,
  Setting,
  SparseTextMatrix,
  Summand,
  TextMatrix,
  Witness,
} from '../result/result.ts';
export { attempt } from '../study/attempt.ts';
export { splitFieldList } from '../study/field-list.ts';
export { lastIterate, withRowAt } from '../verify/studies/multiplicities.ts';
export type {
  FieldComparison,
  IterateRow,
  IterateStudy,
  Study,
  Sweep,
  SweepPlan,
  SweepRange,
} from '../result/study.ts';
export { homologyChoices, isPersistenceFile } from '../subject/persistence/header.ts';
export type { CacheKind, EngineCache } from '../support/cache.ts';
export { present, Refusal, type Place } from '../support/errors.ts';
export { checkLimit, limitNames, parseLimit, withDefaultLimits, type Limits } from '../support/limits.ts';
export { getOrCreate, groupBy, range, sumOf } from '../support/lists.ts';
export { once } from '../support/once.ts';
export { Monitor, phases, type Phase, type Progress, type Timings } from '../support/progress.ts';
export { version } from '../support/version.ts';
export type { Lookalikes, Matches } from '../study/class-lists.ts';
export type { KeptResult, Transcript, TranscriptEntry } from '../study/transcript.ts';
