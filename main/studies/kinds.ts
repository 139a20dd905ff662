import type { IterateStudy, ModuleResult } from '../../engine/entries/basics.ts';
import { compareFields, followIterates, tabulateSweep, type CellEnding } from '../../engine/entries/studies.ts';
import type { Cell } from '../api/records.ts';
import { fieldsRequest, iteratesRequest, type IteratePause } from '../api/studies.ts';
import type { JobKind } from '../jobs/kind.ts';
import { expectedSeconds } from './next-iterate.ts';
import { checked } from './request.ts';
import { planCells, sweepPlan } from './sweep-cells.ts';

export const fieldsKind: JobKind = {
  compute({ script, request }, options) {
    const { fields } = checked(fieldsRequest, request, 'The list of fields');
    const { witness, ...outcome } = compareFields(script, fields, options);
    return { outcome, witness };
  },
};

/** The workbench asks before an iterate that is expected to take longer than this. */
const longSeconds = 15;

export const iteratesKind: JobKind = {
  compute({ script, request }, options, { handOver }) {
    const { depth, askAfter = Infinity } = checked(iteratesRequest, request, 'The last iterate');
    let since = performance.now();
    let pause: IteratePause['pause'];
    const goOn = (soFar: IterateStudy): boolean => {
      const reached = soFar.rows.length - 1;
      if (reached > 0) handOver({ outcome: JSON.stringify(soFar) });
      const seconds = expectedSeconds(soFar, (performance.now() - since) / 1000);
      if (reached >= askAfter && seconds > longSeconds) pause = { seconds };
      since = performance.now();
      return !pause;
    };
    const { witness, ...study } = followIterates(script, depth, { ...options, goOn });
    return { outcome: { ...study, pause }, witness };
  },
};

export const sweepKind: JobKind = {
  plan: planCells,
  compute: (input, _options, { cells }) => ({ outcome: tabulateSweep(sweepPlan(input), cells.map(endingOf)) }),
};

function endingOf({ status, outcome, failure }: Cell): CellEnding {
  if (status === 'done') return { result: outcome as ModuleResult };
  if (!failure) return { state: 'waiting' };
  return failure.cause === 'timeout' ? { state: 'timed-out' } : { state: 'failed', error: failure.message };
}
