import type { JobRequest, WorkerMessage } from './job.ts';
import { JobThread } from './thread.ts';

const thread = new JobThread(Number(process.env.SUMMANDS_JOB_MEGABYTES), { expectsCache: true });

async function work(request: JobRequest, send: (message: WorkerMessage) => void): Promise<void> {
  const finished = await thread.run(
    request,
    (progress) => send({ progress }),
    (interim) => send({ interim }),
  );
  send({ finished, fit: thread.fit });
}

// A utility process of Electron has a port and ends with the application. A child of Node has a channel, and does not.
if (process.parentPort) {
  process.parentPort.on('message', ({ data }) => work(data, (message) => process.parentPort.postMessage(message)));
} else {
  process.on('message', (request: JobRequest) => work(request, (message) => process.send?.(message, () => undefined)));
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  // Ctrl+C reaches the whole process group, and it is for the parent to say what becomes of the job.
  process.on('SIGINT', () => undefined);
}
