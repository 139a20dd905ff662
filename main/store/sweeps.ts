import { canonicalJson } from '../../engine/entries/formats.ts';
import type { Run, RunInput } from '../api/records.ts';
import type { PlannedCell } from '../jobs/kind.ts';
import type { ProjectStore } from './project.ts';

/** The latest run of a project that has exactly this input. */
export function latestSweep(store: ProjectStore, input: RunInput, experiment?: number): Run | undefined {
  const wanted = canonicalJson(input);
  return store.runs
    .all()
    .filter((run) => experiment === undefined || run.experiment === experiment)
    .findLast(({ id, kind }) => kind === 'sweep' && canonicalJson(store.runs.input(id)) === wanted);
}

/** Adds a run whose cells are all pending to the experiment with this id or title, and returns its id. */
export function beginSweep(
  store: ProjectStore,
  experiment: number | string,
  input: RunInput,
  plan: readonly PlannedCell[],
): number {
  return store.file.write(() => {
    const run = store.runs.begin(
      typeof experiment === 'number' ? experiment : store.experimentFor(experiment, input),
      input,
    );
    store.cells.plan(
      run,
      plan.map(({ label }) => label),
    );
    return run;
  });
}
