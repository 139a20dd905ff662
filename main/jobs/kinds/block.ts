import type { ModuleResult } from '../../../engine/entries/basics.ts';
import { recordedBlock } from '../../../engine/entries/studies.ts';
import type { JobKind } from '../kind.ts';

/** The script of this job is the JSON of a result with its witness, and the request is the index of a block. */
export const blockKind: JobKind = {
  compute: ({ script, request, options }) => ({
    outcome: recordedBlock(JSON.parse(script) as ModuleResult, Number(request), options.limits),
  }),
};
