import type { Result } from '../../../engine/entries/basics.ts';
import { macaulay2Script } from '../../../engine/entries/studies.ts';
import type { JobKind } from '../kind.ts';

/** The script of this job is the JSON of a result with its witness. It is a job because it evaluates the input again. */
export const macaulay2: JobKind = {
  compute: (input) => ({ outcome: macaulay2Script(JSON.parse(input.script) as Result, input.options) }),
};
