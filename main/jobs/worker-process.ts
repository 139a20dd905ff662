import { fork } from 'node:child_process';
import { workerPath } from '../layout.ts';
import type { JobRequest, WorkerMessage } from './job.ts';

/** A process that does one job at a time. */
export interface WorkerProcess {
  pid(): number | undefined;
  send(request: JobRequest): void;
  kill(): void;
}

export interface WorkerListener {
  message(message: WorkerMessage): void;
  exit(how: string): void;
}

export type StartWorker = (megabytes: number, listener: WorkerListener) => WorkerProcess;

export function workerEnvironment(megabytes: number): NodeJS.ProcessEnv {
  return { ...process.env, SUMMANDS_JOB_MEGABYTES: String(megabytes) };
}

/** A worker as a child process of Node. */
export const forkWorker: StartWorker = (megabytes, listener) => {
  const child = fork(workerPath('job-process'), {
    env: workerEnvironment(megabytes),
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  child.on('message', listener.message);
  child.on('error', (error) => listener.exit(error.message));
  child.on('exit', (code, signal) => listener.exit(signal ? `signal ${signal}` : `exit status ${code}`));
  return { pid: () => child.pid, send: (request) => child.send(request), kill: () => child.kill('SIGKILL') };
};
