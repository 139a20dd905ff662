import { useExperiment } from '../stores/experiment.ts';
import { useRuns } from '../stores/runs.ts';
import type { Example } from './examples.ts';

let starting = false;

/** Adds an example to the project and runs it. A double click adds it once. */
export async function startExample({ title, script }: Omit<Example, 'label'>, tag: string): Promise<void> {
  if (starting) return;
  starting = true;
  await useExperiment()
    .create({ title, script, tags: [tag] })
    .finally(() => (starting = false));
  await useRuns().start();
}
