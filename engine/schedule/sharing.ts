import { createContext, type Context } from '../decompose/context.ts';
import type { Ring } from '../ring/ring.ts';
import type { CacheKind, EngineCache } from '../support/cache.ts';
import { BatchSplitter, packBatch, unpackBatch, type Batch, type PortableBatch } from './batch.ts';
import { fromPrepared, type Prepared } from './prepared.ts';

export interface BatchRequest {
  readonly prepared: Prepared;
  readonly seed: number;
  readonly keepMaps: boolean;
  readonly forCache: boolean;
  /** In shared memory: the number of the next batch that no thread has claimed. */
  readonly next: Int32Array;
}

export interface BatchReply {
  readonly index: number;
  /** Missing if the helper failed. The asking thread then meets the cause for itself. */
  readonly batch?: PortableBatch;
  readonly solved: number;
  readonly entries: [CacheKind, string, string][];
}

/** How the engine reaches other threads, each of which calls `helpWithBatches`. */
export type BatchHelpers = (request: BatchRequest) => {
  /** The next reply. It blocks for one, for at most so many milliseconds. */
  receive(patience: number): BatchReply | undefined;
};

let helpers: BatchHelpers | undefined;

export function setBatchHelpers(given: BatchHelpers | undefined): void {
  helpers = given;
}

/** In milliseconds: the least work for which a thread is started, and how long the first blocks must take to promise it. */
const [LEAST_SHARED_TIME, LEAST_SAMPLE_TIME] = [600, 60];

/** All batches in order. Other threads join in once the work promises to be long and is not coming from the cache. */
export function runBatches(
  splitter: BatchSplitter,
  ring: Ring,
  context: Context,
  keepMaps: boolean,
  prepare?: () => Prepared,
): Batch[] {
  const { report, seed, cache } = context;
  const batches = new Array<Batch | undefined>(splitter.count).fill(undefined);
  const next = new Int32Array(helpers ? new SharedArrayBuffer(4) : new ArrayBuffer(4));
  const started = performance.now();
  let channel: ReturnType<BatchHelpers> | undefined;
  let outstanding = splitter.count;
  const collect = (patience: number): void => {
    for (let reply; outstanding > 0 && (reply = channel?.receive(patience)); outstanding--) {
      batches[reply.index] = reply.batch && unpackBatch(ring, reply.batch);
      report.endomorphismsSolved += reply.solved;
      for (const entry of reply.entries) cache?.set(...entry);
      splitter.countBlocks(splitter.blocksPerBatch);
    }
  };
  let hits = report.blocks + report.endomorphismsReused;
  const afterBlock = (share: number): void => {
    if (!helpers || !prepare || channel) return;
    const [before, spent] = [hits, performance.now() - started];
    hits = report.blocks + report.endomorphismsReused;
    // This thread finishes the batch that it has begun.
    const ahead = (spent / share) * (1 - Atomics.load(next, 0) / splitter.count);
    if (hits === before && spent > LEAST_SAMPLE_TIME && ahead > LEAST_SHARED_TIME)
      channel = helpers({ prepared: prepare(), seed, keepMaps, forCache: cache !== undefined, next });
  };
  try {
    for (let index; (index = Atomics.add(next, 0, 1)) < splitter.count;) {
      batches[index] = splitter.run(index, afterBlock);
      outstanding--;
      collect(0);
    }
  } finally {
    // If this thread is interrupted, the helpers find nothing left to claim.
    Atomics.store(next, 0, splitter.count);
  }
  // A helper that has died never replies, so this thread does the batch after waiting as long as it has worked.
  collect(performance.now() - started);
  return batches.map((batch, index) => batch ?? splitter.run(index));
}

/** Claims batches until none is left, and replies once for each. */
export function helpWithBatches(request: BatchRequest, reply: (message: BatchReply) => void): void {
  const { seed, keepMaps, forCache, next } = request;
  const subject = fromPrepared(request.prepared);
  const entries: BatchReply['entries'] = [];
  const recorder: EngineCache = { get: () => undefined, set: (...entry) => void entries.push(entry) };
  const context = createContext({ seed, cache: forCache ? recorder : undefined });
  const splitter = new BatchSplitter(subject, context, keepMaps);
  for (let index; (index = Atomics.add(next, 0, 1)) < splitter.count;) {
    let batch: PortableBatch | undefined;
    context.report.endomorphismsSolved = 0;
    try {
      batch = packBatch(subject.blocks.ring, splitter.run(index));
    } finally {
      reply({ index, batch, solved: context.report.endomorphismsSolved, entries: entries.splice(0) });
    }
  }
}
