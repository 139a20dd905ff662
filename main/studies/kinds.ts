import type { ModuleResult } from '../../engine/entries/basics.ts';
import { compareFields, followIterates, tabulateSweep, type CellEnding } from '../../engine/entries/studies.ts';
import type { Cell } from '../api/records.ts';
import { fieldsRequest, iteratesRequest } from '../api/studies.ts';
import type { JobKind } from '../jobs/kind.ts';
import { checked } from './request.ts';
import { planCells, sweepPlan } from './sweep-cells.ts';

export const fieldsKind: JobKind = {
  compute({ script, request }, options) {
    return { outcome: compareFields(script, checked(fieldsRequest, request, 'The list of fields').fields, options) };
  },
};

export const iteratesKind: JobKind = {
  compute({ script, request }, options) {
    return { outcome: followIterates(script, checked(iteratesRequest, request, 'The last iterate').depth, options) };
  },
};

export const sweepKind: JobKind = {
  plan: planCells,
  compute: (input, _options, cells) => ({ outcome: tabulateSweep(sweepPlan(input), cells.map(endingOf)) }),
};

function endingOf({ status, outcome, failure }: Cell): CellEnding {
  if (status === 'done') return { result: outcome as ModuleResult };
  if (!failure) return { state: 'waiting' };
  return failure.cause === 'timeout' ? { state: 'timed-out' } : { state: 'failed', error: failure.message };
}
