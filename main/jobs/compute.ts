import { Refusal, type EngineCache, type Monitor } from '../../engine/entries/basics.ts';
import { messageOf } from '../errors.ts';
import { failed, type CacheLocation, type Ending, type Interim, type JobRequest } from './job.ts';
import { doneWith } from './kind.ts';
import { loadKind } from './kinds.ts';

const allocationFailure = /allocation failed|out of memory|could not allocate|unable to grow|maximum memory size/i;

/** Does a job on this thread. Whatever goes wrong is in the ending. */
export async function compute(
  request: JobRequest,
  monitor: Monitor,
  handOver: (interim: Interim) => void = () => undefined,
): Promise<Ending> {
  const { input } = request;
  let cache: Awaited<ReturnType<typeof openCache>> | undefined;
  try {
    const kind = await loadKind(input.kind);
    cache = request.cache && (await openCache(request.cache));
    const options = { ...input.options, witness: request.witness, monitor, cache };
    return doneWith(kind.compute(input, options, { cells: request.cells ?? [], handOver }));
  } catch (error) {
    return endingOf(error);
  } finally {
    cache?.close();
  }
}

async function openCache({ path, megabytes }: CacheLocation): Promise<EngineCache & { close(): void }> {
  const { Cache } = await import('../store/cache.ts');
  return new Cache(path, megabytes);
}

function endingOf(error: unknown): Ending {
  if (error instanceof Refusal) {
    return { status: 'failed', failure: { cause: 'refusal', message: error.message, place: error.place } };
  }
  if (allocationFailure.test(messageOf(error))) return failed('memory', 'The system has no more memory for this job.');
  return failed('fault', (process.env.SUMMANDS_DEBUG && error instanceof Error && error.stack) || messageOf(error));
}
