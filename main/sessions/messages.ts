import type { Limits, Place } from '../../engine/entries/basics.ts';
import type { StatementOutcome } from '../../engine/entries/syntax.ts';
import type { CacheLocation } from '../jobs/job.ts';

export interface SessionSettings {
  seed?: number;
  limits?: Partial<Limits>;
  showsValues?: boolean;
  keepsResults?: boolean;
  /** Whether what is printed comes line by line, and not with the outcome of its statement. */
  streams?: boolean;
  threads?: number;
  cache?: CacheLocation;
}

export interface SessionInput {
  text: string;
  firstLine?: number;
  /** The n of the prompt `in`, whose value becomes `on`. */
  number?: number;
  /** For an input that is run again: the statement, counted from 0, and the step at which it was left. */
  leftAt?: { statement: number; steps: number };
}

/** Why an input did not run to its end. */
export type SessionEnding =
  NonNullable<StatementOutcome['ending']> | { cause: 'timeout' | 'memory' | 'fault'; message: string; place: Place };

export interface SessionData {
  settings: SessionSettings;
  gauge: SharedArrayBuffer;
  /** 32-bit integers, at the positions of `slots`. */
  signals: SharedArrayBuffer;
}

/** `stop` is set from outside, and `unread` counts the pieces of output that are on their way. */
export const slots = { stop: 0, unread: 1, statement: 2, steps: 3, line: 4 };

export type SessionMessage =
  | { output: string; file: 'stdio' | 'stderr' }
  | { outcome: StatementOutcome }
  | { names: string[]; ending?: SessionEnding };
