import { givenNames } from '../../engine/formats/given-names.ts';
import type { ProjectContents } from '../../engine/formats/latex/export.ts';
import type { Result } from '../../engine/result/result.ts';
import { runKind, type Experiment } from '../api/records.ts';
import { projectName, type ProjectStore } from '../store/project.ts';

type Entry = ProjectContents['experiments'][number]['entries'][number];

/** What a document shows of a project: for each experiment, its latest finished run of each kind. */
export function projectContents(store: ProjectStore): ProjectContents {
  const finished = store.runs.all().filter((run) => run.status === 'done');
  const entriesOf = ({ id, summandNames }: Experiment): Entry[] =>
    runKind.options.flatMap((kind) => {
      const run = finished.findLast((each) => each.experiment === id && each.kind === kind);
      if (!run) return [];
      const outcome = store.runs.parsed(run.id, 'outcome') as Entry['outcome'];
      return [{ outcome, names: kind === 'decomposition' ? givenNames(outcome as Result, summandNames) : undefined }];
    });
  const experiments = store.experiments.list().map(({ id }) => store.experiments.get(id));
  return {
    title: projectName(store.file.path),
    experiments: experiments.map((experiment) => ({ ...experiment, entries: entriesOf(experiment) })),
  };
}
