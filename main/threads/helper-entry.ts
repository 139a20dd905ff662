import { parentPort } from 'node:worker_threads';
import { helpWithProducts } from '../../engine/linalg/kernels/helpers.ts';
import { present } from '../../engine/support/errors.ts';
import type { HelperTask } from './pool.ts';

present(parentPort, 'a parent thread').on('message', ({ request }: HelperTask) => helpWithProducts(request));
