import type { RunInput } from '../api/records.ts';
import { tryAtOnce } from '../jobs/at-once.ts';
import { defaultMemoryMegabytes } from '../jobs/job.ts';
import type { Finished, JobRequest } from '../jobs/job.ts';
import type { JobThread } from '../jobs/thread.ts';
import { dataFolder } from '../layout.ts';
import { asLongJob } from '../threads/tiering.ts';
import type { JobFlags } from './flags.ts';
import { Exit, exitStatus, printUsage } from './output.ts';
import { ProgressLine } from './progress.ts';
import { refusalAt, type InputFile } from './source.ts';

export type Done = Extract<Finished, { status: 'done' }>;

/** Kept for a command that has many jobs, such as `merge`. */
let warm: JobThread | undefined;

/** Does a job in this process, with progress on a terminal. Ctrl+C cancels it. `atOnce` lets a small job do without a thread. */
export async function runJob(request: JobRequest, flags: JobFlags & { atOnce?: boolean }): Promise<Finished> {
  const isUnbounded = flags.timeout === undefined && flags.memory === undefined;
  const quick = flags.atOnce && isUnbounded && !request.cache ? await tryAtOnce(request) : undefined;
  const finished = quick ?? (await runOnThread(request, flags));
  if (flags.timings) await printUsage(finished);
  return finished;
}

async function runOnThread(request: JobRequest, flags: JobFlags): Promise<Finished> {
  const { JobThread } = await import('../jobs/thread.ts');
  const thread = (warm = warm?.fit ? warm : new JobThread(flags.memory ?? defaultMemoryMegabytes()));
  const line = new ProgressLine();
  const cancel = (): void => thread.cancel();
  process.on('SIGINT', cancel).on('SIGTERM', cancel);
  const { timeout, threads } = flags;
  const finished = await asLongJob(() =>
    thread.run({ ...request, timeout, threads }, (progress) => line.report(progress)),
  );
  process.off('SIGINT', cancel).off('SIGTERM', cancel);
  line.clear();
  return finished;
}

/** The job's outcome, or the exit that its failure calls for. `name` is the input's, for messages. */
export function expectDone(finished: Finished, name: string): Done {
  if (finished.status === 'done') return finished;
  if (finished.status === 'cancelled') throw new Exit(exitStatus.interrupted, `${name}: Cancelled.`);
  const { cause, message, place } = finished.failure;
  if (cause === 'refusal') throw refusalAt(name, message, place);
  if (cause === 'timeout' || cause === 'memory') {
    throw new Exit(exitStatus.limit, `${name}: ${message} The option --${cause} sets the limit.`);
  }
  throw new Exit(exitStatus.fault, `${name}: This is a fault of ours, not of the input. ${message}`);
}

/**
 * Computes a run and shows its outcome. With a project it also uses the cache, and keeps the run however it ends;
 * the caller must have passed `requireSqlite`. A result that cannot be stored is still shown.
 */
export async function runAndShow(
  source: InputFile,
  input: RunInput,
  flags: JobFlags & { project?: string; witness?: boolean; atOnce?: boolean },
  show: (done: Done) => Promise<void>,
): Promise<void> {
  if (flags.project === undefined) {
    return show(expectDone(await runJob({ input, witness: flags.witness ?? false }, flags), source.name));
  }
  const { ProjectStore } = await import('../store/project.ts');
  const { Preferences } = await import('../services/preferences.ts');
  const store = new ProjectStore(flags.project, 'create');
  const finished = await runJob({ input, witness: true, cache: new Preferences(dataFolder()).cache }, flags);
  try {
    store.append(source.title, input, finished);
  } catch (error) {
    if (finished.status === 'done') await show(finished);
    throw error;
  } finally {
    store.file.close();
  }
  await show(expectDone(finished, source.name));
}
