import { totalmem } from 'node:os';
import type { Phase, Timings } from '../../engine/entries/basics.ts';
import type { Cell, Digest, Failure, RunInput } from '../api/records.ts';

export const megabyte = 2 ** 20;

/** A run's input is a job's input. Some jobs, such as a verification, are never kept as runs. */
export interface JobInput extends Omit<RunInput, 'kind'> {
  kind: RunInput['kind'] | 'verification' | 'block' | 'matching' | 'macaulay2' | 'isomorphy' | 'protocol';
}

export interface CacheLocation {
  path: string;
  megabytes: number;
}

export interface JobRequest {
  input: JobInput;
  witness: boolean;
  /** For the last job of a run that has cells: how they ended. */
  cells?: Cell[];
  timeout?: number;
  cache?: CacheLocation;
  threads?: number;
  /** The jobs of one session run in turn, in a worker that is kept for them. */
  session?: string;
}

export interface Usage {
  seconds: number;
  timings: Timings;
  /** In bytes. */
  peakMemory: number;
}

export interface JobProgress extends Usage {
  phase: Phase | null;
  blocksDone: number;
  blocksTotal: number;
  memory: number;
}

/**
 * The outcome and the witness are JSON, which crosses between processes much faster than the objects would.
 * A job that did not get to its end may have a `partial` outcome, of what it had finished.
 */
export type Ending =
  | { status: 'done'; outcome: string; witness: string | null; digest: Digest | null }
  | { status: 'failed'; failure: Failure; partial?: string }
  | { status: 'cancelled'; partial?: string };

export type Finished = Ending & Usage;

/** What a job hands over before it ends: its outcome so far, or a decomposition that is kept as a cell of its run. */
export type Interim = { outcome: string } | { cell: number; outcome: string; witness: string | null };

/** What a worker process tells the queue. It gets another job only if it says that it is `fit`. */
export type WorkerMessage = { progress: JobProgress } | { interim: Interim } | { finished: Finished; fit?: boolean };

export function failed(cause: Failure['cause'], message: string): Ending {
  return { status: 'failed', failure: { cause, message } };
}

export function usageOf({ seconds, timings, peakMemory }: Usage): Usage {
  return { seconds, timings, peakMemory };
}

/** Three quarters of what the machine, or the container, has. */
export function defaultMemoryMegabytes(): number {
  return Math.floor((0.75 * Math.min(totalmem(), process.constrainedMemory() || Infinity)) / megabyte);
}

/** The JSON of a result with its witness put back. */
export function withWitness(result: string, witness: string | null): string {
  return witness === null ? result : `${result.slice(0, -1)},"witness":${witness}}`;
}

export function cellChanges(finished: Finished): Partial<Cell> {
  const { status, seconds } = finished;
  if (status === 'cancelled') return { status: 'interrupted' };
  return status === 'done'
    ? { status, seconds, outcome: JSON.parse(finished.outcome) }
    : { status, seconds, failure: finished.failure };
}

/** The ending under which a decomposition that was handed over is stored. Its time counts for the whole run. */
export function cellEnding({ outcome, witness }: { outcome: string; witness: string | null }): Finished {
  return { status: 'done', outcome, witness, digest: null, seconds: 0, timings: {}, peakMemory: 0 };
}
