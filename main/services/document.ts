import type { Matches, Result, Study } from '../../engine/entries/basics.ts';
import type { ProjectContents } from '../../engine/entries/document.ts';
import { lookalikesIn, NameBook } from '../../engine/entries/formats.ts';
import { runKind, type Experiment, type Run } from '../api/records.ts';
import { storedResult } from '../api/stored-result.ts';
import { storedStudy } from '../api/stored-study.ts';
import type { Finished, JobRequest } from '../jobs/job.ts';
import { projectName, type ProjectStore } from '../store/project.ts';
import { matchesOf } from './matching.ts';

type Shown = Experiment & { run: number; outcomes: (Result | Study)[] };

/** What a document shows of a project: for each experiment, its latest run of each kind that has an outcome. */
export function shownExperiments(store: ProjectStore): Shown[] {
  return store.file.read(() => {
    const runs = store.runs.all();
    return store.experiments.list().map(({ id }) => {
      const own = runs.filter((run) => run.experiment === id);
      const outcomes = runKind.options.flatMap((kind) =>
        latestOutcome(
          store,
          own.filter((run) => run.kind === kind),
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
  const book = new NameBook(outcomes, experiment.summandNames, matches);
  return { ...experiment, entries: outcomes.map((outcome) => ({ outcome, names: book.namesOf(outcome) })) };
}

export async function projectContents(
  store: ProjectStore,
  runJob: (request: JobRequest, run: number) => Promise<Finished>,
): Promise<ProjectContents> {
  const experiments = [];
  for (const shown of shownExperiments(store)) {
    experiments.push(
      withNames(shown, await matchesOf(lookalikesIn(shown.outcomes), (request) => runJob(request, shown.run))),
    );
  }
  return { title: projectName(store.file.path), experiments };
}

function latestOutcome(store: ProjectStore, runs: readonly Run[]): (Result | Study)[] {
  for (const { id, kind, status } of runs.toReversed()) {
    const outcome = store.runs.parsed(id, 'outcome');
    if (outcome || status === 'done') return [(kind === 'decomposition' ? storedResult : storedStudy).parse(outcome)];
  }
  return [];
}
