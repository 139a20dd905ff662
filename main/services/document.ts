import type { Matches } from '../../engine/entries/basics.ts';
import type { ProjectContents } from '../../engine/entries/document.ts';
import { lookalikesIn, NameBook } from '../../engine/entries/formats.ts';
import { kindsInOrder, namedParts, outcomeSchema, type RunOutcome } from '../api/outcomes.ts';
import type { Experiment, Run } from '../api/records.ts';
import type { Finished, JobRequest } from '../jobs/job.ts';
import { projectName, type ProjectStore } from '../store/project.ts';
import { matchesOf } from './matching.ts';

type Shown = Experiment & { run: number; outcomes: RunOutcome[] };

/** What a document shows of a project: for each experiment, its latest run of each kind that has an outcome. */
export function shownExperiments(store: ProjectStore, proofs = false): Shown[] {
  return store.file.read(() => {
    const runs = store.runs.all();
    return store.experiments.list().map(({ id }) => {
      const own = runs.filter((run) => run.experiment === id);
      const result = own.findLast(({ kind }) => kind === 'decomposition' || kind === 'session');
      const outcomes = kindsInOrder(own, result?.kind).flatMap((kind) =>
        latestOutcome(
          store,
          own.filter((run) => run.kind === kind),
          proofs,
        ),
      );
      return { ...store.experiments.get(id), run: own.at(-1)?.id ?? 0, outcomes };
    });
  });
}

export function withNames(
  { outcomes, ...experiment }: Shown,
  matches?: Matches,
): ProjectContents['experiments'][number] {
  const book = new NameBook(outcomes.flatMap(namedParts), experiment.summandNames, matches);
  return {
    ...experiment,
    entries: outcomes.map((outcome) => ({ outcome, names: namedParts(outcome).flatMap((part) => book.namesOf(part)) })),
  };
}

export async function projectContents(
  store: ProjectStore,
  runJob: (request: JobRequest, run: number) => Promise<Finished>,
  proofs = false,
): Promise<ProjectContents> {
  const experiments = [];
  for (const shown of shownExperiments(store, proofs)) {
    experiments.push(
      withNames(
        shown,
        await matchesOf(lookalikesIn(shown.outcomes.flatMap(namedParts)), (request) => runJob(request, shown.run)),
      ),
    );
  }
  return { title: projectName(store.file.path), experiments };
}

function latestOutcome(store: ProjectStore, runs: readonly Run[], withWitness: boolean): RunOutcome[] {
  for (const { id, kind, status } of runs.toReversed()) {
    const outcome = store.runs.parsed(id, 'outcome');
    const witness = withWitness && kind === 'decomposition' && outcome ? store.runs.parsed(id, 'witness') : undefined;
    if (outcome || status === 'done')
      return [outcomeSchema(kind).parse(witness ? { ...(outcome as object), witness } : outcome)];
  }
  return [];
}
