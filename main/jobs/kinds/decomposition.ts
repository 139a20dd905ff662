import { sumOf, type Result } from '../../../engine/entries/basics.ts';
import { decompose } from '../../../engine/entries/compute.ts';
import type { Digest } from '../../api/records.ts';
import type { JobKind } from '../kind.ts';

export const decomposition: JobKind = {
  compute(input, options) {
    const { witness, ...result } = decompose(input.script, options);
    return { outcome: result, witness, digest: digestOf(result) };
  },
};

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
