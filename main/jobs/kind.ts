import type { DecomposeOptions } from '../../engine/entries/basics.ts';
import type { Cell, Digest } from '../api/records.ts';
import type { Ending, Interim, JobInput } from './job.ts';

export interface Computed {
  /** Plain data. */
  outcome: unknown;
  /** Kept apart from the outcome, and loaded only on request. */
  witness?: unknown;
  digest?: Digest;
}

export function doneWith({ outcome, witness, digest }: Computed): Ending {
  return {
    status: 'done',
    outcome: JSON.stringify(outcome),
    witness: witness === undefined ? null : JSON.stringify(witness),
    digest: digest ?? null,
  };
}

export interface PlannedCell {
  label: Cell['label'];
  input: JobInput;
  /** In seconds. */
  timeout?: number;
}

interface JobContext {
  cells: Cell[];
  handOver(interim: Interim): void;
}

export interface JobKind {
  /** Runs in a worker. The options are those of the input, with the monitor and the cache. May throw a `Refusal`. */
  compute(input: JobInput, options: DecomposeOptions, context: JobContext): Computed;
  /**
   * Cuts a run into cells, which are queued as separate jobs; `compute` then runs last and is given how they ended.
   * It runs in the main process, again on each resumption, so it must be quick and always give the same list.
   */
  plan?(input: JobInput): PlannedCell[];
}
