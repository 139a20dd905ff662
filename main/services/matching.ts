import type { Lookalikes, Matches } from '../../engine/entries/basics.ts';
import type { Finished, JobRequest } from '../jobs/job.ts';

/** Names are not worth a longer wait. */
const timeout = 30;

/** Ties summands of different runs together. If the job fails they keep different names, which claims nothing. */
export async function matchesOf(
  groups: readonly Lookalikes[],
  runJob: (request: JobRequest) => Promise<Finished>,
): Promise<Matches> {
  if (groups.length === 0) return {};
  const finished = await runJob({
    input: { kind: 'matching', script: JSON.stringify(groups), options: {} },
    witness: false,
    timeout,
  });
  return finished.status === 'done' ? (JSON.parse(finished.outcome) as Matches) : {};
}
