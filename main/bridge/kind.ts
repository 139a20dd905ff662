import { answer } from '../../engine/entries/protocol.ts';
import type { JobKind } from '../jobs/kind.ts';

/** The script of this job is the line of one request. */
export const protocol: JobKind = {
  compute: (input, options) => ({ outcome: answer(JSON.parse(input.script), options) }),
};
