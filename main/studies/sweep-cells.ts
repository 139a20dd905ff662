import { canonicalJson } from '../../engine/result/checksum.ts';
import type { SweepPlan } from '../../engine/study/outcome.ts';
import { cellScript, cellValues } from '../../engine/study/sweep-plan.ts';
import type { Run, RunInput } from '../api/records.ts';
import { sweepRequest } from '../api/studies.ts';
import type { JobInput } from '../jobs/job.ts';
import type { PlannedCell } from '../jobs/kinds.ts';
import type { ProjectStore } from '../store/project.ts';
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

/** The latest run of a project that has exactly this input. */
export function latestSweep(store: ProjectStore, input: RunInput): Run | undefined {
  const wanted = canonicalJson(input);
  return store.runs
    .all()
    .findLast(({ id, kind }) => kind === 'sweep' && canonicalJson(store.runs.input(id)) === wanted);
}

/** Adds a run whose cells are all pending, and returns its id. */
export function beginSweep(store: ProjectStore, title: string, input: RunInput, plan: readonly PlannedCell[]): number {
  return store.file.write(() => {
    const run = store.runs.begin(store.experimentFor(title, input), input);
    store.cells.plan(
      run,
      plan.map(({ label }) => label),
    );
    return run;
  });
}
