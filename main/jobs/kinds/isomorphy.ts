import type { Place } from '../../../engine/entries/basics.ts';
import { isomorphic, ScriptRefusal, type Comparison } from '../../../engine/entries/studies.ts';
import type { JobKind } from '../kind.ts';

/** A refusal is part of the outcome, because it belongs to one of two files. */
export type IsomorphyOutcome = Comparison | { refused: { script: number; message: string; place?: Place } };

/** The request of this job is the second script. */
export const isomorphy: JobKind = {
  compute(input, options) {
    try {
      return { outcome: isomorphic(input.script, String(input.request), options) };
    } catch (error) {
      if (!(error instanceof ScriptRefusal)) throw error;
      return { outcome: { refused: { script: error.script, message: error.message, place: error.place } } };
    }
  },
};
