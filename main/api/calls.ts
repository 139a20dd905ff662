import * as z from 'zod';
import type { Lookalikes, SparseTextMatrix, Witness } from '../../engine/entries/basics.ts';
import * as records from './records.ts';
import { storedResult } from './stored-result.ts';

const { count, id, line } = records;
const nothing = z.object({});
const done = z.null();
const inProject = z.object({ project: z.string() });
const ofExperiment = inProject.extend({ experiment: id });
const ofRun = inProject.extend({ run: id });
/** A decomposition: that of the run itself, or one of its cells. */
const ofResult = ofRun.extend({ cell: count.optional() });
const textFiles = z.array(z.object({ name: z.string(), text: z.string() }));
const changes = records.experimentFields.partial();

const call = <Input extends z.ZodType, Output extends z.ZodType>(
  input: Input,
  output: Output,
): { input: Input; output: Output } => ({ input, output });

/** Everything that the window can ask of the application. */
export const calls = {
  /** The project is the last one used, or a new one. If that could not be opened, `problem` says why. */
  'app.start': call(
    nothing,
    z.object({
      version: z.string(),
      settings: records.settings,
      project: records.project.nullable(),
      problem: z.string().nullable(),
    }),
  ),

  /** The window's answer to `closing`: in how many experiments it holds edits that it could not save. */
  'app.unsavedEdits': call(z.object({ experiments: count }), done),

  /** Recent projects, the latest first, then the others in the folder of projects. */
  'projects.list': call(nothing, z.array(records.projectEntry)),
  /** On the desktop the name is a suggestion for the system's dialog, and `null` means that it was dismissed. */
  'projects.create': call(z.object({ name: line }), records.project.nullable()),
  /** The path is one from `projects.list`. Without one, the desktop shows the system's dialog. */
  'projects.open': call(z.object({ path: z.string().optional() }), records.project.nullable()),
  'projects.rename': call(inProject.extend({ name: line }), records.project),
  /** Returns the path of the copy. The name is as in `projects.create`. */
  'projects.saveCopy': call(inProject.extend({ name: line }), z.string().nullable()),
  /** The project as a LaTeX document, and the files that go beside it. */
  'projects.export': call(inProject, z.object({ text: z.string(), files: textFiles })),

  /** In the user's order. Each word of the search must occur in the title, notes, tags, summand names or scripts. */
  'experiments.list': call(inProject.extend({ search: line.optional() }), z.array(records.experimentEntry)),
  'experiments.get': call(ofExperiment, records.experiment),
  'experiments.create': call(inProject.extend({ fields: changes }), records.experiment),
  'experiments.update': call(ofExperiment.extend({ fields: changes }), done),
  /** The copy has no runs, and comes just after the original. */
  'experiments.duplicate': call(ofExperiment, records.experiment),
  /** Puts the experiment before another, or last. */
  'experiments.move': call(ofExperiment.extend({ before: id.nullable() }), done),
  'experiments.delete': call(ofExperiment, done),
  /** Undoes a deletion, with the runs and the place in the order. */
  'experiments.restore': call(ofExperiment, done),
  /** What deletions have left in the file, and the backups beside it, which no removal touches. */
  'experiments.deleted': call(
    inProject,
    z.object({ experiments: z.array(records.deletedExperiment), backups: z.array(z.string()) }),
  ),
  /** Removes deleted experiments and their runs from the file for good. */
  'experiments.purge': call(inProject.extend({ experiments: z.array(id) }), done),

  /** Returns once the run is queued. `run.changed` follows its course. */
  'runs.start': call(ofExperiment.extend({ input: records.runInput }), records.run),
  /** The latest first. */
  'runs.list': call(
    ofExperiment.extend({
      kind: records.runKind.optional(),
      offset: count.default(0),
      limit: z.int().min(1).max(1000).default(100),
    }),
    z.object({ total: count, runs: z.array(records.run) }),
  ),
  /** The runs whose script or parameters have each word of the search. */
  'runs.describe': call(ofExperiment.extend({ search: line.default('') }), z.array(records.runDescription)),
  /** The runs of the whole project that can be resumed. */
  'runs.interrupted': call(inProject, z.array(records.run)),
  'runs.get': call(ofRun, records.run),
  /** The script and options as they were. Passing them to `runs.start` repeats the run. */
  'runs.input': call(ofRun, records.runInput),
  /** The result of a finished decomposition, without its witness. */
  'runs.result': call(ofResult, storedResult),
  'runs.witness': call(ofResult, z.custom<Witness>().nullable()),
  /** A script in which Macaulay2 checks the result of a finished decomposition. `null` if its job was cancelled. */
  'runs.macaulay2': call(ofResult, z.string().nullable()),
  /** Checks the stored result and its maps against its script. `null` if the job was cancelled. */
  'runs.verify': call(
    ofResult,
    z
      .object({
        ok: z.boolean(),
        checked: z.array(z.string()),
        unchecked: z.array(z.string()),
        failure: z.string().optional(),
      })
      .nullable(),
  ),
  /** The block of the subject on whose generators the maps are written. `null` if the job was cancelled. */
  'runs.block': call(
    ofResult.extend({ block: count }),
    z.object({ degrees: z.array(z.array(z.number())), relations: z.custom<SparseTextMatrix>() }).nullable(),
  ),
  /** Which of these summands are the same up to twist. The job is listed under the run. */
  'runs.match': call(ofRun.extend({ groups: z.array(z.custom<Lookalikes>()) }), z.record(z.string(), z.string())),
  /** The outcome of a run, or of as much as it has finished if it is going on or was stopped. Else `null`. */
  'runs.interim': call(ofRun, z.unknown()),
  /** The outcome of a finished run of any kind. */
  'runs.outcome': call(ofRun, z.unknown()),
  'runs.cells': call(ofRun, z.array(records.cell)),
  /** Stops every job of the run. An interrupted run is given up. */
  'runs.cancel': call(ofRun, done),
  /** Continues an interrupted run, or the cells that a cancelled run had left. */
  'runs.resume': call(ofRun, records.run),
  /** Tries again to store a run that is `unsaved`. */
  'runs.save': call(ofRun, records.run),

  /** The files of a Slurm job array for a sweep. Nothing is run or stored. */
  'sweeps.array': call(z.object({ title: line, input: records.runInput }), textFiles),
  /** Verifies the files that came back from a job array, named as within its folder, and adds them to an experiment. */
  'sweeps.merge': call(
    ofExperiment.extend({ files: textFiles }),
    z.object({
      run: records.run,
      added: count,
      missing: z.array(count),
      rejected: z.array(z.object({ cell: count, reason: z.string() })),
    }),
  ),

  'jobs.list': call(nothing, z.array(records.job)),

  'settings.update': call(records.settings.partial(), records.settings),
  'cache.inspect': call(nothing, records.cacheContents),
  'cache.clear': call(nothing, records.cacheContents),
};

export type CallName = keyof typeof calls;
/** As the caller writes it. */
export type CallInput<Name extends CallName> = z.input<(typeof calls)[Name]['input']>;
/** After validation, with the defaults filled in. */
export type CheckedInput<Name extends CallName> = z.output<(typeof calls)[Name]['input']>;
export type CallOutput<Name extends CallName> = z.output<(typeof calls)[Name]['output']>;

/**
 * The answer to a call. An error is a sentence for the user.
 *
 * A call waits for a file that another program holds. With `wait: false` in its input it is answered as `locked` at
 * once, has changed nothing, and may be repeated.
 */
export const reply = z.union([
  z.object({ error: z.string(), locked: z.boolean().optional() }),
  z.object({ value: z.unknown() }),
]);
export type Reply = z.infer<typeof reply>;
