import { parentPort } from 'node:worker_threads';
import { present } from '../../engine/entries/basics.ts';
import { helpWithProducts } from '../../engine/entries/threads.ts';
import type { HelperTask } from './pool.ts';

present(parentPort, 'a parent thread').on('message', async (task: HelperTask) => {
  if (task.kind === 'products') return helpWithProducts(task.request);
  const { helpWithBatches } = await import('../../engine/entries/compute.ts');
  helpWithBatches(task.request, (reply) => {
    task.port.postMessage(reply);
    Atomics.add(task.replies, 0, 1);
    Atomics.notify(task.replies, 0);
  });
});
