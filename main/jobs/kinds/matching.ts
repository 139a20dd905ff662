import type { Lookalikes } from '../../../engine/entries/basics.ts';
import { matchSummands } from '../../../engine/entries/studies.ts';
import type { JobKind } from '../kind.ts';

/** The script of this job is the JSON of the summands that may be the same. */
export const matchingKind: JobKind = {
  compute: ({ script }) => ({ outcome: matchSummands(JSON.parse(script) as Lookalikes[]) }),
};
