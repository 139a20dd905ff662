/** What gives the library its threads, and what those threads do. */

export { setWorkers, type AsyncOptions, type WorkerTask } from '../api/workers.ts';
export { decompose } from '../run.ts';
export { resultOf } from '../schedule/result.ts';
