import { utilityProcess } from 'electron';
import { workerEnvironment, type StartWorker } from '../jobs/worker-process.ts';
import { workerPath } from '../layout.ts';

/** A worker as a utility process. It may be started only once the application is ready. */
export const startUtilityWorker: StartWorker = (megabytes, listener) => {
  const child = utilityProcess.fork(workerPath('job-process'), [], {
    env: workerEnvironment(megabytes),
    serviceName: 'Summands job',
  });
  child.on('message', listener.message);
  // An exit follows every error, but an error without a listener would be thrown here.
  child.on('error', () => undefined);
  child.on('exit', (code) => listener.exit(`exit status ${code}`));
  return {
    pid: () => child.pid,
    send: (request) => child.postMessage(request),
    // A process cannot be killed before it has spawned.
    kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
  };
};
