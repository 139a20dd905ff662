import { sumOf, type Result } from '../../../engine/entries/basics.ts';
import { decompose, prepareIfSmall } from '../../../engine/entries/compute.ts';
import type { Digest } from '../../api/records.ts';
import type { Computed, JobKind } from '../kind.ts';

export const decomposition: JobKind = {
  compute: (input, options) => computedFrom(decompose(input.script, options)),
};

/** The rest of the job, if its subject is small. */
export function smallDecomposition(...given: Parameters<typeof decompose>): (() => Computed) | undefined {
  const rest = prepareIfSmall(...given);
  return rest && (() => computedFrom(rest()));
}

function computedFrom({ witness, ...result }: Result): Computed {
  return { outcome: result, witness, digest: digestOf(result) };
}

export function digestOf(result: Result): Digest {
  return {
    field: result.field,
    classes: result.summands.length,
    summands: sumOf<{ multiplicity: number }>(result.summands, (summand) => summand.multiplicity),
    complete: result.complete,
    verified: result.verified,
    cached: result.cache?.result ?? false,
  };
}
