import { Option, type Command } from 'commander';
import { availableParallelism } from 'node:os';
import { Refusal } from '../../../engine/entries/basics.ts';
import type { RunInput } from '../../api/records.ts';
import { defaultMemoryMegabytes } from '../../jobs/job.ts';
import { dataFolder } from '../../layout.ts';
import { addJobFlags, integer, type JobFlags } from '../flags.ts';
import { Exit, exitStatus, print, printError } from '../output.ts';
import { ProgressLine } from '../progress.ts';
import { expectDone, runJob } from '../run-job.ts';
import { readSource, refusalAt, type InputFile } from '../source.ts';
import { requireSqlite } from '../sqlite-node.ts';
import {
  addFormatFlags,
  addStudyFlags,
  printStudy,
  studyInput,
  type FormatFlags,
  type StudyFlags,
} from '../study-output.ts';

interface SweepFlags extends StudyFlags {
  range: string[];
  workers?: number;
  slurm?: string;
}

export function addSweep(program: Command): void {
  const command = program
    .command('sweep')
    .description('run a script over ranges of its integer variables; --timeout and --memory hold for each cell')
    .argument('<file>', 'a script that assigns integers, as in p = 7; - reads standard input')
    .requiredOption(
      '--range <variable=values>',
      'such as e=1..3, "p=primes 5..31" or n=2,3,10; may be repeated',
      (text: string, earlier: string[] | undefined) => [...(earlier ?? []), text],
    )
    .option('--workers <n>', 'cells at once (default: one for each core)', integer(1, 1024))
    .addOption(
      new Option('--slurm <folder>', 'write a Slurm job array there, and run nothing').conflicts([
        'project',
        'workers',
      ]),
    );
  addStudyFlags(command, 'sweep').action(sweep);

  const cell = program
    .command('sweep-cell')
    .description('compute one cell of a job array, as its tasks do')
    .argument('<folder>', 'the folder that sweep --slurm wrote')
    .argument('<cell>', 'counted from 0', integer(0));
  addJobFlags(cell).action(sweepCell);

  const merging = program
    .command('merge')
    .description('verify the result files of a job array, add them to a project and print the table')
    .argument('<folder>', 'the folder that sweep --slurm wrote')
    .requiredOption('--project <file>', 'the project, which is made if it is missing');
  addJobFlags(addFormatFlags(merging, 'sweep')).action(merge);
}

async function sweep(file: string, flags: SweepFlags): Promise<void> {
  if (flags.project !== undefined) await requireSqlite();
  const { parseRange } = await import('../../../engine/entries/syntax.ts');
  const ranges = flags.range.map((text) => ({ ...parseRange(text) }));
  const source = await readSource(file, flags.limit);
  const input = studyInput(
    'sweep',
    source.text,
    { ranges, ...(flags.timeout ? { timeoutSeconds: flags.timeout } : {}) },
    flags,
  );
  try {
    await (flags.slurm === undefined
      ? sweepHere(source, input, flags)
      : writeJobArray(flags.slurm, source, input, flags));
  } catch (error) {
    throw error instanceof Refusal && error.place ? refusalAt(source.name, error.message, error.place) : error;
  }
}

async function writeJobArray(folder: string, source: InputFile, input: RunInput, flags: SweepFlags): Promise<void> {
  const { batchScriptName, writeBatch } = await import('../../studies/batch.ts');
  const cells = writeBatch(folder, source.title, input, flags.memory);
  const steps = `In that folder, run "sbatch ${batchScriptName}" and then "summands merge . --project FILE".`;
  await print(
    flags.json ? JSON.stringify({ folder, cells }) : `Wrote a job array for ${cells} cells to ${folder}.\n${steps}`,
  );
}

async function sweepHere(source: InputFile, input: RunInput, flags: SweepFlags): Promise<void> {
  const { LocalSweep } = await import('../../studies/local-sweep.ts');
  const sweep = new LocalSweep(input, {
    workers: flags.workers ?? availableParallelism(),
    memoryMegabytes: flags.memory ?? defaultMemoryMegabytes(),
  });
  if (flags.project !== undefined) {
    const { ProjectStore } = await import('../../store/project.ts');
    const { Preferences } = await import('../../services/preferences.ts');
    sweep.keepIn(new ProjectStore(flags.project, 'create'), source.title, new Preferences(dataFolder()).cache);
  }
  const line = new ProgressLine();
  const cancel = (): void => sweep.cancel();
  process.on('SIGINT', cancel).on('SIGTERM', cancel);
  const finished = await sweep.run((ended, total) => line.show(`${ended} of ${total} cells`));
  line.clear();
  if (finished.status === 'cancelled' && flags.project !== undefined) {
    throw new Exit(exitStatus.interrupted, `${source.name}: Stopped. The same command resumes the sweep.`);
  }
  await printStudy(expectDone(finished, source.name), flags);
}

async function sweepCell(folder: string, cell: number, flags: JobFlags): Promise<void> {
  const { filesIn, readManifest, writeCell } = await import('../../studies/batch.ts');
  const { planCells } = await import('../../studies/sweep-cells.ts');
  const plan = planCells(readManifest(filesIn(folder)).input);
  if (cell >= plan.length) throw new Refusal(`the sweep has the cells 0 to ${plan.length - 1}, not ${cell}.`);
  const { input, timeout } = plan[cell];
  const finished = await runJob({ input, witness: true }, { ...flags, timeout: flags.timeout ?? timeout });
  if (finished.status === 'cancelled') throw new Exit(exitStatus.interrupted, `Cell ${cell} was cancelled.`);
  writeCell(folder, cell, input.script, finished);
  await print(`Cell ${cell}: ${finished.status === 'done' ? 'done' : finished.failure.message}`);
}

async function merge(folder: string, flags: JobFlags & FormatFlags & { project: string }): Promise<void> {
  await requireSqlite();
  const { batchScriptName, filesIn, readManifest } = await import('../../studies/batch.ts');
  const { mergeBatch } = await import('../../studies/merge.ts');
  const { ProjectStore } = await import('../../store/project.ts');
  const { arraySpecification, taskOfCell } = await import('../../../engine/entries/formats.ts');
  const manifest = readManifest(filesIn(folder));
  const store = new ProjectStore(flags.project, 'create');
  const { table, added, missing, rejected } = await mergeBatch(filesIn(folder), manifest, store, (request) =>
    runJob(request, flags),
  );
  store.file.close();
  await printStudy(expectDone(table, folder), flags);
  await printError(added === 0 ? 'Nothing new was merged.' : `Cells merged: ${added}.`);
  for (const { cell, reason } of rejected) await printError(`The file of cell ${cell} was not accepted. ${reason}`);
  if (missing.length > 0) {
    const tasks = arraySpecification(missing.map(taskOfCell));
    await printError(`Missing tasks: ${tasks}. To run them: sbatch --array=${tasks} ${batchScriptName}`);
  }
  if (rejected.length > 0) throw new Exit(exitStatus.fault);
}
