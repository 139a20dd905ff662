import type { ZodType } from 'zod';
import { givenNames, type ProjectContents } from '../../engine/entries/formats.ts';
import { runKind, type Experiment } from '../api/records.ts';
import { storedResult } from '../api/stored-result.ts';
import { storedStudy } from '../api/stored-study.ts';
import { projectName, type ProjectStore } from '../store/project.ts';

type Entry = ProjectContents['experiments'][number]['entries'][number];

/** What a document shows of a project: for each experiment, its latest finished run of each kind. */
export function projectContents(store: ProjectStore): ProjectContents {
  const finished = store.runs.all().filter((run) => run.status === 'done');
  const outcomeOf = <T>(run: number, schema: ZodType<T>): T =>
    store.file.read(() => schema.parse(store.runs.parsed(run, 'outcome')));
  const entriesOf = ({ id, summandNames }: Experiment): Entry[] =>
    runKind.options.flatMap((kind): Entry[] => {
      const run = finished.findLast((each) => each.experiment === id && each.kind === kind);
      if (!run) return [];
      if (kind !== 'decomposition') return [{ outcome: outcomeOf(run.id, storedStudy) }];
      const outcome = outcomeOf(run.id, storedResult);
      return [{ outcome, names: givenNames(outcome, summandNames) }];
    });
  const experiments = store.experiments.list().map(({ id }) => store.experiments.get(id));
  return {
    title: projectName(store.file.path),
    experiments: experiments.map((experiment) => ({ ...experiment, entries: entriesOf(experiment) })),
  };
}
