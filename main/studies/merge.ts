import { attempt, Refusal, sumOf } from '../../engine/entries/basics.ts';
import type { Verification } from '../../engine/entries/studies.ts';
import type { Cell } from '../api/records.ts';
import type { Finished, JobRequest } from '../jobs/job.ts';
import type { PlannedCell } from '../jobs/kind.ts';
import { patiently } from '../store/locks.ts';
import type { ProjectStore } from '../store/project.ts';
import { beginSweep, latestSweep } from '../store/sweeps.ts';
import { readCell, type CellFile, type Manifest, type ReadFile } from './batch.ts';
import { planCells } from './sweep-cells.ts';

type RunJob = (request: JobRequest, run: number) => Promise<Finished>;

export interface Merge {
  run: number;
  /** How the job that makes the table ended. */
  table: Finished;
  added: number;
  /** The cells that have no file, and those whose file was not accepted. */
  missing: number[];
  rejected: { cell: number; reason: string }[];
}

/** The ending that a file stands for, once its result has passed the verifier against the cell's own script. */
async function accept(
  file: CellFile,
  { input }: PlannedCell,
  runJob: (request: JobRequest) => Promise<Finished>,
): Promise<Finished | Refusal> {
  const usage = { seconds: file.seconds, timings: {}, peakMemory: 0 };
  if (('result' in file ? file.result : file).script !== input.script)
    return new Refusal('It belongs to another script.');
  if (!('result' in file)) return { status: 'failed', failure: file.failure, ...usage };
  if (file.result.seed !== (input.options.seed ?? 0)) return new Refusal('It was computed with another seed.');
  const script = JSON.stringify(file.result);
  const check = await runJob({ input: { kind: 'verification', script, options: input.options }, witness: false });
  if (check.status === 'cancelled') throw new Refusal('The merge was cancelled. The cells merged so far are kept.');
  if (check.status === 'failed') return new Refusal(check.failure.message);
  const { checked, unchecked, failure } = JSON.parse(check.outcome) as Verification;
  // A claim that is too large to check is no reason to lose the cell, so long as its result says so.
  if (checked.length === 0) return new Refusal(`It failed its verification: ${failure}.`);
  const { witness, ...result } = file.result;
  result.notes = [
    ...(result.notes as string[]),
    ...unchecked.map((claim) => `The merge could not check this. ${claim}`),
  ];
  return { status: 'done', outcome: JSON.stringify(result), witness: JSON.stringify(witness), digest: null, ...usage };
}

/** Whether a file says more than the project has. A cell that failed may have been run again. */
function isNews(file: CellFile | Refusal | undefined, { status }: Cell): boolean {
  return file !== undefined && status !== 'done' && (status !== 'failed' || 'result' in file);
}

/**
 * Verifies the files of a job array and adds them to a project: to the given experiment, or else to the one with the
 * array's title. A file that is merged already changes nothing, so a merge that met a lock can be repeated.
 */
export async function mergeBatch(
  read: ReadFile,
  { title, input }: Manifest,
  store: ProjectStore,
  runJob: RunJob,
  experiment?: number,
): Promise<Merge> {
  const plan = planCells(input);
  const fileOf = ({ index }: Cell): CellFile | Refusal | undefined => attempt(() => readCell(read, index));
  const earlier = latestSweep(store, input, experiment);
  // The history only grows, so a finished table that has become out of date is followed by a new run.
  const outdated =
    earlier?.status === 'done' &&
    store.cells.list(earlier.id).some((cell) => cell.status !== 'done' && isNews(fileOf(cell), cell));
  const run = !earlier || outdated ? beginSweep(store, experiment ?? title, input, plan) : earlier.id;

  const rejected: Merge['rejected'] = [];
  let added = 0;
  for (const cell of store.cells.list(run).filter(({ status }) => status !== 'done')) {
    const file = fileOf(cell);
    if (!file || !isNews(file, cell)) continue;
    const ending =
      file instanceof Refusal ? file : await accept(file, plan[cell.index], (request) => runJob(request, run));
    if (ending instanceof Refusal) rejected.push({ cell: cell.index, reason: ending.message });
    else {
      await patiently(() => store.cells.finish(run, cell.index, ending));
      added++;
    }
  }

  const cells = store.cells.list(run);
  const missing = cells.filter(({ status }) => status === 'interrupted').map(({ index }) => index);
  const table = await runJob({ input, cells, witness: false }, run);
  if (
    missing.length === 0 &&
    rejected.length === 0 &&
    table.status === 'done' &&
    store.runs.get(run).status !== 'done'
  ) {
    store.runs.finish(run, { ...table, seconds: sumOf(cells, ({ seconds }) => seconds ?? 0) });
  }
  return { run, table, added, missing, rejected };
}
