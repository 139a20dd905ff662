import type { DecomposeOptions } from '../../engine/options.ts';
import { Refusal } from '../../engine/support/errors.ts';
import type { Cell, Digest } from '../api/records.ts';
import type { JobInput } from './job.ts';

export interface Computed {
  /** Plain data. */
  outcome: unknown;
  /** Kept apart from the outcome, and loaded only on request. */
  witness?: unknown;
  digest?: Digest;
}

export interface PlannedCell {
  label: Cell['label'];
  input: JobInput;
  /** In seconds. */
  timeout?: number;
}

export interface JobKind {
  /** Runs in a worker. The options are those of the input, with the monitor and the cache. May throw a `Refusal`. */
  compute(input: JobInput, options: DecomposeOptions, cells: Cell[]): Computed;
  /**
   * Cuts a run into cells, which are queued as separate jobs; `compute` then runs last and is given how they ended.
   * It runs in the main process, again on each resumption, so it must be quick and always give the same list.
   */
  plan?(input: JobInput): PlannedCell[];
}

/** Every kind of job. Each is loaded when it is first needed. */
const jobKinds = {
  decomposition: async (): Promise<JobKind> => (await import('./kinds/decomposition.ts')).decomposition,
  verification: async (): Promise<JobKind> => (await import('./kinds/verification.ts')).verification,
  macaulay2: async (): Promise<JobKind> => (await import('./kinds/macaulay2.ts')).macaulay2,
  isomorphy: async (): Promise<JobKind> => (await import('./kinds/isomorphy.ts')).isomorphy,
  fields: async (): Promise<JobKind> => (await import('../studies/kinds.ts')).fields,
  iterates: async (): Promise<JobKind> => (await import('../studies/kinds.ts')).iterates,
  sweep: async (): Promise<JobKind> => (await import('../studies/kinds.ts')).sweep,
};

export type JobKindName = keyof typeof jobKinds;

export async function loadKind(name: JobInput['kind']): Promise<JobKind> {
  if (!Object.hasOwn(jobKinds, name)) throw new Refusal(`This version cannot compute a run of the kind "${name}".`);
  return jobKinds[name as JobKindName]();
}
