import { resolve } from 'node:path';
import type { RunInput } from '../api/records.ts';
import type { Finished, JobRequest } from '../jobs/job.ts';
import { dataFolder } from '../layout.ts';
import { Preferences } from '../services/preferences.ts';
import { ProjectStore } from '../store/project.ts';

/** Computes a run and appends it to a project, which is made if it is missing. A cancelled run is not kept. */
export async function keepRun(
  project: string,
  title: string,
  input: RunInput,
  compute: (request: JobRequest) => Promise<Finished>,
): Promise<{ path: string; finished: Finished; run?: number }> {
  const path = resolve(project);
  const store = new ProjectStore(path, 'create');
  try {
    const finished = await compute({ input, witness: true, cache: new Preferences(dataFolder()).cache });
    return { path, finished, ...(finished.status !== 'cancelled' && { run: store.append(title, input, finished) }) };
  } finally {
    store.file.close();
  }
}
