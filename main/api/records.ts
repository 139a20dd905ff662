import * as z from 'zod';
import { phases, type RunOptions } from '../../engine/entries/basics.ts';

// Compiled validators need eval, which the content security policy forbids.
z.config({ jitless: true });

export const id = z.int().positive();
export const count = z.int().nonnegative();
export const line = z.string().max(1000);
/** An instant in ISO 8601. */
const date = z.iso.datetime();

export const project = z.object({
  /** Names the open project in calls and events. It survives a rename, but not a restart. */
  id: z.string(),
  name: z.string(),
  path: z.string(),
});
export type Project = z.infer<typeof project>;

export const projectEntry = z.object({ name: z.string(), path: z.string(), modifiedAt: date, recent: z.boolean() });
export type ProjectEntry = z.infer<typeof projectEntry>;

export const runOptions = z.object({
  seed: z.int().optional(),
  invariants: z.boolean().optional(),
  identify: z.union([z.boolean(), z.literal('briefly')]).optional(),
  diagonalise: z.boolean().optional(),
  precision: z.int().positive().optional(),
  field: line.optional(),
  homology: count.optional(),
  limits: z.record(z.string(), z.number().positive()).optional(),
}) satisfies z.ZodType<RunOptions>;
export type StoredOptions = z.infer<typeof runOptions>;

export const runKind = z.enum(['decomposition', 'session', 'fields', 'iterates', 'sweep']);
export type RunKind = z.infer<typeof runKind>;

/** What is computed. `request` is for the kinds other than a decomposition, and each checks its own. */
export const runInput = z.object({
  kind: runKind,
  script: z.string(),
  options: runOptions,
  request: z.json().optional(),
});
export type RunInput = z.infer<typeof runInput>;

/** `interrupted`: the application stopped first, and the run can be resumed. */
const runStatus = z.enum(['queued', 'running', 'interrupted', 'done', 'failed', 'cancelled']);

export const failure = z.object({
  /** `refusal`: the input cannot be accepted. `crash`: the worker died. `fault`: an error of ours. */
  cause: z.enum(['refusal', 'timeout', 'memory', 'crash', 'fault']),
  message: z.string(),
  place: z.object({ line: count, column: count, endLine: count.optional(), endColumn: count.optional() }).optional(),
});
export type Failure = z.infer<typeof failure>;

/** What a list shows of a decomposition without loading it. */
export const digest = z.object({
  field: z.string(),
  classes: count,
  /** Counted with multiplicity. */
  summands: z.number(),
  complete: z.boolean(),
  verified: z.boolean(),
  cached: z.boolean(),
});
export type Digest = z.infer<typeof digest>;

const timings = z.partialRecord(z.enum(phases), z.number());

export const run = z.object({
  id,
  experiment: id,
  kind: runKind,
  status: runStatus,
  options: runOptions,
  seed: z.int(),
  version: z.string(),
  date,
  seconds: z.number().nullable(),
  timings,
  /** In bytes. */
  peakMemory: z.number().nullable(),
  digest: digest.nullable(),
  failure: failure.nullable(),
  /** Why the finished run is not in the project file. It can still be read until the application stops. */
  unsaved: z.string().nullable(),
});
export type Run = z.infer<typeof run>;

/** What a run was about, as far as the text of its script and its request tell. */
export const runDescription = z.object({
  run: id,
  subject: z.string(),
  parameters: z.string(),
  /** Whether it is a session of which the next run has every statement. */
  continued: z.boolean(),
});
export type RunDescription = z.infer<typeof runDescription>;

/** One job of a run that has many, such as a sweep. A cell that passes its time limit fails with `timeout`. */
export const cell = z.object({
  index: count,
  /** What the cell stands for, such as the values of the parameters. */
  label: z.json(),
  status: runStatus,
  seconds: z.number().nullable(),
  outcome: z.unknown(),
  failure: failure.nullable(),
});
export type Cell = z.infer<typeof cell>;

export const experimentFields = z.object({
  title: line,
  notes: z.string(),
  tags: z.array(line).max(1000),
  script: z.string(),
  options: runOptions,
  /** The user's names for summands, under keys that the window derives from their presentations. */
  summandNames: z.record(z.string(), line),
});
export type ExperimentFields = z.infer<typeof experimentFields>;

export const experiment = experimentFields.extend({ id, createdAt: date, modifiedAt: date });
export type Experiment = z.infer<typeof experiment>;

export const experimentEntry = experiment
  .pick({ id: true, title: true, tags: true, modifiedAt: true })
  .extend({ runs: count, lastRun: run.nullable() });
export type ExperimentEntry = z.infer<typeof experimentEntry>;

export const deletedExperiment = z.object({ id, title: line, deletedAt: date, runs: count });
export type DeletedExperiment = z.infer<typeof deletedExperiment>;

export const job = z.object({
  id,
  project: z.string(),
  experiment: id,
  run: id,
  cell: count.nullable(),
  state: z.enum(['queued', 'running']),
  phase: z.enum(phases).nullable(),
  blocksDone: count,
  blocksTotal: count,
  seconds: z.number(),
  /** In bytes. */
  memory: z.number(),
  pid: z.int().nullable(),
});
export type Job = z.infer<typeof job>;

export const settings = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  /** How many jobs run at once. */
  workers: z.int().min(1).max(1024),
  /** For each job. */
  memoryMegabytes: z.int().min(128),
  /** 0 turns the cache off. */
  cacheMegabytes: count,
});
export type Settings = z.infer<typeof settings>;

export const cacheContents = z.object({
  path: z.string(),
  bytes: count,
  kinds: z.array(z.object({ kind: z.string(), entries: count, bytes: count, hits: count })),
});
export type CacheContents = z.infer<typeof cacheContents>;
