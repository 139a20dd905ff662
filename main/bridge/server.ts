import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { Refusal, version, type Limits } from '../../engine/entries/basics.ts';
import type { SaveOrder } from '../../engine/entries/protocol.ts';
import { messageOf } from '../errors.ts';
import { defaultMemoryMegabytes, type Finished, type JobProgress, type JobRequest } from '../jobs/job.ts';
import { JobThread } from '../jobs/thread.ts';
import { readEnvelope, type Envelope } from './envelope.ts';

/** It changes when a client of the last one would no longer work. */
const protocolVersion = 1;

const tickMilliseconds = 250;

export interface EngineServerOptions {
  readonly timeout?: number;
  readonly memory?: number;
  readonly threads?: number;
  readonly limit?: Partial<Limits>;
  /** Why this Node cannot open a project, if it cannot. */
  readonly withoutSqlite?: Refusal;
}

/** The client stopped answering. If it was only suspended, it may ask again. */
class Abandoned extends Error {}

/** Answers requests one at a time, a line for a line. The engine is on a thread, which a cancellation replaces. */
export class EngineServer {
  private readonly output: Writable;
  private readonly options: EngineServerOptions;
  private thread: JobThread;
  private queue: Promise<void> = Promise.resolve();
  private isWorking = false;
  /** A request is dropped if there was a cancellation after it came. */
  private cancellations = 0;
  private lastHeard = 0;

  constructor(output: Writable, options: EngineServerOptions) {
    this.output = output;
    this.options = options;
    this.thread = this.newThread();
  }

  /** Ends when the client has gone, at once: nobody is left to read an answer. */
  serve(input: Readable): Promise<void> {
    return new Promise((resolve) => {
      this.output.on('error', () => resolve());
      const lines = createInterface({ input, crlfDelay: Infinity });
      lines.on('line', (line) => this.receive(line));
      lines.on('close', resolve).on('error', () => resolve());
    });
  }

  /** Cancels the request in hand, and those that wait. */
  cancel(): void {
    this.cancellations++;
    if (this.isWorking) this.thread.cancel();
  }

  private receive(line: string): void {
    this.lastHeard = performance.now();
    if (line.trim() === '') return;
    let envelope: Envelope;
    try {
      envelope = readEnvelope(line);
    } catch (error) {
      return this.send(null, failure('refusal', messageOf(error)));
    }
    if (envelope.op === 'cancel') this.cancel();
    const { cancellations } = this;
    this.queue = this.queue.then(async () => {
      const isDropped = cancellations !== this.cancellations;
      const reply = isDropped ? cancelled : await this.reply(envelope, line).catch(failureOf);
      this.send(envelope.id, reply);
    });
  }

  private async reply(envelope: Envelope, line: string): Promise<string> {
    const { op } = envelope;
    if (op === 'hello') return result({ protocol: protocolVersion, version });
    if (op === 'cancel') return result({});
    const options = { limits: this.options.limit };
    const { cancellations } = this;
    const finished = await this.run(envelope, { input: { kind: 'protocol', script: line, options }, witness: false });
    if (finished.status !== 'done') return ending(finished);
    if (op !== 'save') return `"result":${finished.outcome}`;

    if (this.options.withoutSqlite) throw this.options.withoutSqlite;
    const { script, project, title } = JSON.parse(finished.outcome) as SaveOrder;
    const { keepRun } = await import('./save.ts');
    if (cancellations !== this.cancellations) return cancelled;
    const kept = await keepRun(project, title, { kind: 'decomposition', script, options }, (request) =>
      this.run(envelope, request),
    );
    return kept.finished.status === 'done' ? result({ project: kept.path, run: kept.run }) : ending(kept.finished);
  }

  private async run({ id, patience }: Envelope, request: JobRequest): Promise<Finished> {
    const { timeout, threads } = this.options;
    let lastTick = performance.now();
    let unansweredSince: number | undefined;
    let isAbandoned = false;
    const watch = ({ phase, blocksDone, blocksTotal }: JobProgress): void => {
      const now = performance.now();
      if (patience === undefined || now - lastTick < tickMilliseconds) return;
      if (unansweredSince !== undefined && this.lastHeard < unansweredSince) {
        isAbandoned ||= now - unansweredSince > 1000 * patience;
        return isAbandoned ? this.thread.cancel() : undefined;
      }
      unansweredSince = lastTick = now;
      this.send(id, `"working":${JSON.stringify({ phase, blocksDone, blocksTotal })}`);
    };
    this.isWorking = true;
    const finished = await this.thread.run({ ...request, timeout, threads }, watch);
    this.isWorking = false;
    if (!this.thread.fit) this.thread = this.newThread();
    if (isAbandoned && finished.status === 'cancelled') throw new Abandoned('The progress went unanswered.');
    return finished;
  }

  private newThread(): JobThread {
    return new JobThread(this.options.memory ?? defaultMemoryMegabytes());
  }

  /** The id comes first, so that a client can find its line without reading those that it gave up on. */
  private send(id: number | null, member: string): void {
    this.output.write(`{"id":${id},${member}}\n`);
  }
}

const result = (value: object): string => `"result":${JSON.stringify(value)}`;
const failure = (cause: string, message: string): string => `"error":${JSON.stringify({ cause, message })}`;
const cancelled = failure('cancelled', 'The request was cancelled.');

function ending(finished: Exclude<Finished, { status: 'done' }>): string {
  return finished.status === 'cancelled' ? cancelled : failure(finished.failure.cause, finished.failure.message);
}

function failureOf(error: unknown): string {
  if (error instanceof Abandoned) return failure('abandoned', error.message);
  return failure(error instanceof Refusal ? 'refusal' : 'fault', messageOf(error));
}
