import { totalmem } from 'node:os';
import type { Phase, Timings } from '../../engine/entries/basics.ts';
import type { Cell, Digest, Failure, RunInput } from '../api/records.ts';

export const megabyte = 2 ** 20;

/** A run's input is a job's input. Some jobs, such as a verification, are never kept as runs. */
export interface JobInput extends Omit<RunInput, 'kind'> {
  kind: RunInput['kind'] | 'verification' | 'macaulay2' | 'isomorphy' | 'protocol';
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

/** The outcome and the witness are JSON, which crosses between processes much faster than the objects would. */
export type Ending =
  | { status: 'done'; outcome: string; witness: string | null; digest: Digest | null }
  | { status: 'failed'; failure: Failure }
  | { status: 'cancelled' };

export type Finished = Ending & Usage;

/** What a worker process tells the queue. It gets another job only if it says that it is `fit`. */
export type WorkerMessage = { progress: JobProgress } | { finished: Finished; fit?: boolean };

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
