import { Refusal, version } from '../../engine/entries/basics.ts';
import type { CallName, CallOutput, CheckedInput } from '../api/calls.ts';
import type { CacheContents, ExperimentEntry } from '../api/records.ts';
import { messageOf } from '../errors.ts';
import { withWitness, type JobInput } from '../jobs/job.ts';
import type { JobQueue } from '../jobs/queue.ts';
import { Cache } from '../store/cache.ts';
import type { Experiments } from '../store/experiments.ts';
import { Locked, patiently } from '../store/locks.ts';
import type { EditCheck } from './closing.ts';
import { matchesOf } from './matching.ts';
import type { Preferences } from './preferences.ts';
import type { OpenProject, Projects } from './projects.ts';
import { describeRuns } from './run-descriptions.ts';
import type { Runner } from './runner.ts';

/** A value that is JSON already. Large results reach the window without being parsed on the way. */
export class Json {
  readonly text: string;

  constructor(text: string | null) {
    this.text = text ?? 'null';
  }
}

/** A handler that has nothing to say returns nothing, and the window gets `null`. */
type Answer<Name extends CallName> = [CallOutput<Name>] extends [null] ? unknown : CallOutput<Name> | Json;
export type Handlers = { [Name in CallName]: (input: CheckedInput<Name>) => Answer<Name> | Promise<Answer<Name>> };

interface Services {
  projects: Projects;
  preferences: Preferences;
  queue: JobQueue;
  edits: EditCheck;
}

/** A handler that meets a lock is called again, so it must not have changed anything by then. */
export function createHandlers({ projects, preferences, queue, edits }: Services): Handlers {
  const experiments = (project: string): Experiments => projects.get(project).store.experiments;
  const runner = (project: string): Runner => projects.get(project).runner;

  return {
    'app.start': async () => {
      queue.warmUp();
      const { settings } = preferences;
      try {
        return { version, settings, project: await patiently(() => projects.openLatest()), problem: null };
      } catch (error) {
        return { version, settings, project: null, problem: messageOf(error) };
      }
    },

    'app.unsavedEdits': ({ experiments }) => edits.answer(experiments),

    'projects.list': () => projects.list(),
    'projects.create': ({ name }) => projects.create(name),
    'projects.open': ({ path }) => projects.choose(path),
    'projects.rename': ({ project, name }) => projects.rename(project, name),
    'projects.saveCopy': ({ project, name }) => projects.saveCopy(project, name),
    'projects.export': async ({ project }) => {
      const { projectContents } = await import('./document.ts');
      const { projectExport } = await import('../../engine/entries/document.ts');
      const { store, runner } = projects.get(project);
      return projectExport(await projectContents(store, (request, run) => runner.aside(run, request)));
    },

    'experiments.list': ({ project, search }) => listExperiments(projects.get(project), search),
    'experiments.get': ({ project, experiment }) => experiments(project).get(experiment),
    'experiments.create': ({ project, fields }) => experiments(project).create(fields),
    'experiments.update': ({ project, experiment, fields }) => experiments(project).update(experiment, fields),
    'experiments.duplicate': ({ project, experiment }) => experiments(project).duplicate(experiment),
    'experiments.move': ({ project, experiment, before }) => experiments(project).move(experiment, before),
    'experiments.delete': ({ project, experiment }) => {
      experiments(project).setDeleted(experiment, true);
      runner(project).cancelExperiment(experiment);
    },
    'experiments.restore': ({ project, experiment }) => experiments(project).setDeleted(experiment, false),
    'experiments.deleted': ({ project }) => {
      const { deleted } = projects.get(project).store;
      return { experiments: deleted.list(), backups: deleted.backups() };
    },
    'experiments.purge': ({ project, experiments }) => runner(project).purge(experiments),

    'runs.start': ({ project, experiment, input }) => runner(project).start(experiment, input),
    'runs.list': ({ project, experiment, ...page }) => {
      const { total, runs } = projects.get(project).store.runs.page(experiment, page);
      return { total, runs: runs.map((run) => runner(project).current(run)) };
    },
    'runs.interrupted': ({ project }) => {
      const pending = projects.get(project).store.runs.pending();
      return pending.filter((run) => runner(project).current(run).status === 'interrupted');
    },
    'runs.get': ({ project, run }) => runner(project).get(run),
    'runs.input': ({ project, run }) => runner(project).input(run),
    'runs.describe': ({ project, experiment, search }) => describeRuns(projects.get(project).store, experiment, search),
    'runs.result': ({ project, run, cell }) => outcomeOf(runner(project), run, cell),
    'runs.witness': ({ project, run, cell }) => new Json(runner(project).document(run, 'witness', cell)),
    'runs.macaulay2': (of) => jobOnResult(runner(of.project), of, { kind: 'macaulay2' }),
    'runs.verify': (of) => jobOnResult(runner(of.project), of, { kind: 'verification' }),
    'runs.block': (of) => jobOnResult(runner(of.project), of, { kind: 'block', request: of.block }),
    'runs.match': ({ project, run, groups }) => matchesOf(groups, (request) => runner(project).aside(run, request)),
    'runs.interim': ({ project, run }) => new Json(runner(project).document(run, 'outcome')),
    'runs.outcome': ({ project, run }) => outcomeOf(runner(project), run),
    'runs.cells': ({ project, run }) => runner(project).cells(run),
    'runs.cancel': ({ project, run }) => runner(project).cancel(run),
    'runs.resume': ({ project, run }) => runner(project).resume(run),
    'runs.save': ({ project, run }) => runner(project).save(run),

    'sweeps.array': async ({ title, input }) => (await import('../studies/batch.ts')).batchFiles(title, input),
    'sweeps.merge': async ({ project, experiment, files }) => {
      const { mergeFiles } = await import('./merge-files.ts');
      return mergeFiles(projects.get(project), experiment, files);
    },

    'jobs.list': () => queue.list(),

    'settings.update': (changes) => {
      preferences.update(changes);
      queue.fill();
      if (changes.cacheMegabytes !== undefined) useCache(preferences, (cache) => cache.trim());
      return preferences.settings;
    },
    'cache.inspect': () => useCache(preferences),
    'cache.clear': () => useCache(preferences, (cache) => cache.clear()),
  };
}

function listExperiments({ store, runner }: OpenProject, search: string | undefined): ExperimentEntry[] {
  return store.file.read(() =>
    store.experiments.list(search).map((entry) => {
      const { total, runs } = store.runs.page(entry.id, { offset: 0, limit: 1 });
      return {
        ...entry,
        runs: total,
        lastRun: runner.active(entry.id) ?? (total > 0 ? runner.current(runs[0]) : null),
      };
    }),
  );
}

function outcomeOf(runner: Runner, run: number, cell?: number): Json {
  const outcome =
    cell === undefined && runner.get(run).status !== 'done' ? null : runner.document(run, 'outcome', cell);
  if (outcome === null) throw new Refusal('This run has no result.');
  return new Json(outcome);
}

/** The outcome of a job whose input is a stored result, with its witness. */
async function jobOnResult(
  runner: Runner,
  { run, cell }: { run: number; cell?: number },
  job: Pick<JobInput, 'kind' | 'request'>,
): Promise<Json> {
  const script = withWitness(outcomeOf(runner, run, cell).text, runner.document(run, 'witness', cell));
  const finished = await runner.aside(run, {
    input: { ...job, script, options: runner.input(run).options },
    witness: false,
  });
  if (finished.status === 'failed') throw new Refusal(finished.failure.message);
  return new Json(finished.status === 'done' ? finished.outcome : null);
}

/** Returns what the cache holds afterwards. */
function useCache(preferences: Preferences, work?: (cache: Cache) => void): CacheContents {
  const cache = new Cache(preferences.cachePath, preferences.settings.cacheMegabytes, 0);
  work?.(cache);
  const contents = cache.inspect();
  cache.close();
  if (cache.metLock) throw new Locked('The cache is locked by another program. Try again when that has finished.');
  return contents;
}
