import { parentPort } from 'node:worker_threads';
import { present } from '../../engine/entries/basics.ts';
import type { helpWithBatches } from '../../engine/entries/compute.ts';
import { helpWithProducts } from '../../engine/entries/threads.ts';
import type { HelperTask } from './pool.ts';

/** Does what the parent thread asks. Only batches need the engine, so help with products starts at once. */
export function help(loadEngine: () => Promise<{ helpWithBatches: typeof helpWithBatches }>): void {
  present(parentPort, 'a parent thread').on('message', async (task: HelperTask) => {
    if (task.kind === 'products') return helpWithProducts(task.request);
    (await loadEngine()).helpWithBatches(task.request, (reply) => {
      task.port.postMessage(reply);
      Atomics.add(task.replies, 0, 1);
      Atomics.notify(task.replies, 0);
    });
  });
}
