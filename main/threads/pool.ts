import { availableParallelism } from 'node:os';
import { MessageChannel, receiveMessageOnPort, resourceLimits, Worker, type MessagePort } from 'node:worker_threads';
import { getOrCreate, range } from '../../engine/entries/basics.ts';
import {
  setBatchHelpers,
  type BatchHelpers,
  type BatchReply,
  type BatchRequest,
} from '../../engine/entries/compute.ts';
import { setHelpers, type HelpRequest } from '../../engine/entries/threads.ts';
import { workerPath } from '../layout.ts';
import { codeRangeSizeMb, threadLimit } from './limits.ts';

/** What a helper thread is asked to do. */
export type HelperTask =
  | { readonly kind: 'products'; readonly request: HelpRequest }
  /** `replies` counts, in shared memory, the messages that all helpers have sent. */
  | {
      readonly kind: 'batches';
      readonly request: BatchRequest;
      readonly port: MessagePort;
      readonly replies: Int32Array;
    };

const workers = new Map<number, Worker>();
let helpersAllowed = 0;

/** Lets the engine on this thread use so many threads, its own included. None starts before it is needed. */
export function useThreads(count: number = availableParallelism()): void {
  const helpers = Math.min(count, threadLimit()) - 1;
  // Other helpers need another workspace, and the kernels compiled for it.
  if (helpers === helpersAllowed) return;
  helpersAllowed = helpers;
  const send = (request: HelpRequest): void => post(request.helper, { kind: 'products', request });
  setHelpers(helpers > 0 ? { count: helpers, send } : undefined);
  setBatchHelpers(helpers > 0 ? (request) => shareBatches(request, helpers) : undefined);
}

export function hasHelpers(): boolean {
  return workers.size > 0;
}

/** The engine never returns to the event loop, so the replies are read from their ports directly. */
function shareBatches(request: BatchRequest, helpers: number): ReturnType<BatchHelpers> {
  const replies = new Int32Array(new SharedArrayBuffer(4));
  const ports = range(1, helpers + 1).map((helper) => {
    const { port1, port2 } = new MessageChannel();
    post(helper, { kind: 'batches', request, port: port2, replies });
    return port1;
  });
  let received = 0;
  return {
    receive(patience: number): BatchReply | undefined {
      if (Atomics.wait(replies, 0, received, patience) === 'timed-out') return undefined;
      received++;
      return ports.reduce<BatchReply | undefined>(
        (found, port) => found ?? receiveMessageOnPort(port)?.message,
        undefined,
      );
    },
  };
}

function post(helper: number, task: HelperTask): void {
  getOrCreate(workers, helper, startWorker).postMessage(task, task.kind === 'batches' ? [task.port] : []);
}

/** A helper that cannot start claims no work, so its failure costs only time. */
function startWorker(): Worker {
  const worker = new Worker(workerPath('helper-thread'), { resourceLimits: { ...resourceLimits, codeRangeSizeMb } });
  worker.on('error', () => undefined);
  worker.unref();
  return worker;
}
