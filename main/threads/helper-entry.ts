import { parentPort } from 'node:worker_threads';
import { helpWithProducts } from '../../engine/linalg/kernels/helpers.ts';
import { present } from '../../engine/support/errors.ts';
import type { HelperTask } from './pool.ts';

present(parentPort, 'a parent thread').on('message', async (task: HelperTask) => {
  if (task.kind === 'products') return helpWithProducts(task.request);
  const { helpWithBatches } = await import('../../engine/schedule/sharing.ts');
  helpWithBatches(task.request, (reply) => {
    task.port.postMessage(reply);
    Atomics.add(task.replies, 0, 1);
    Atomics.notify(task.replies, 0);
  });
});
