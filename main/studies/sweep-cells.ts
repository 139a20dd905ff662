import type { SweepPlan } from '../../engine/entries/basics.ts';
import { cellScript, cellValues } from '../../engine/entries/syntax.ts';
import { sweepRequest } from '../api/studies.ts';
import type { JobInput } from '../jobs/job.ts';
import type { PlannedCell } from '../jobs/kind.ts';
import { checked } from './request.ts';

export function sweepPlan({ script, options, request }: JobInput): SweepPlan {
  return { script, seed: options.seed ?? 0, ranges: checked(sweepRequest, request, 'The sweep').ranges };
}

/** Each cell is an ordinary decomposition of the script with other integers. */
export function planCells(input: JobInput): PlannedCell[] {
  const plan = sweepPlan(input);
  const timeout = checked(sweepRequest, input.request, 'The sweep').timeoutSeconds;
  return cellValues(plan).map((values) => ({
    label: values,
    input: { kind: 'decomposition', script: cellScript(plan, values), options: input.options },
    timeout,
  }));
}
