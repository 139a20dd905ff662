import type { CallOutput } from '../api/calls.ts';
import { readManifest, type ReadFile } from '../studies/batch.ts';
import { mergeBatch } from '../studies/merge.ts';
import type { OpenProject } from './projects.ts';

/** As `summands merge`, for files that the window has read. The jobs go through the queue and can be cancelled. */
export async function mergeFiles(
  { store, runner }: OpenProject,
  experiment: number,
  files: readonly { name: string; text: string }[],
): Promise<CallOutput<'sweeps.merge'>> {
  const byName = new Map(files.map(({ name, text }) => [name, { path: name, text }]));
  const read: ReadFile = (name) => byName.get(name);
  const { id } = store.experiments.get(experiment);
  const merged = await mergeBatch(read, readManifest(read), store, (request, run) => runner.aside(run, request), id);
  const { added, missing, rejected } = merged;
  return { run: runner.announce(runner.get(merged.run)), added, missing, rejected };
}
