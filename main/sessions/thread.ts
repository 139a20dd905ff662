import type { Worker } from 'node:worker_threads';
import type { StatementOutcome } from '../../engine/entries/syntax.ts';
import { codeOf, messageOf } from '../errors.ts';
import { Gauge } from '../jobs/gauge.ts';
import { megabyte, type JobProgress } from '../jobs/job.ts';
import { startEngineThread } from '../threads/start.ts';
import {
  slots,
  type SessionData,
  type SessionEnding,
  type SessionInput,
  type SessionMessage,
  type SessionSettings,
} from './messages.ts';

const watchMilliseconds = 50;
/** A computation that has met no checkpoint by then is inside one large elimination. */
const patienceMilliseconds = 2000;

export interface SessionListener {
  write?(text: string, file: 'stdio' | 'stderr'): void;
  outcome?(outcome: StatementOutcome): void;
  progress?(progress: JobProgress): void;
  /** The session was ended by force, and its inputs are being run again before this one. */
  restoring?(): void;
}

/**
 * A live session on a thread of its own, which takes one input at a time.
 *
 * A computation is asked to stop, and only if it does not is its thread ended. The same inputs and seed give the same
 * names, so the session is then restored by running them again, each up to the step at which it was left.
 */
export class SessionThread {
  /** The global names that have values. */
  names: readonly string[] = [];
  private readonly settings: SessionSettings;
  private readonly megabytes: number;
  private readonly gauge = new Gauge();
  private readonly history: SessionInput[] = [];
  private signals: Int32Array = new Int32Array(0);
  private worker: Worker | undefined;
  private current: { listener: SessionListener; end(ending?: SessionEnding): void } | undefined;
  private stopAskedAt: number | undefined;

  constructor(settings: SessionSettings, megabytes: number) {
    this.settings = settings;
    this.megabytes = megabytes;
    this.start();
  }

  /** The line of the statement that is running, or that ran last. */
  get line(): number {
    return this.signals[slots.line];
  }

  /** Runs an input, for at most `timeout` seconds. It gives nothing if the input ran to its end. */
  async run(input: SessionInput, listener: SessionListener, timeout?: number): Promise<SessionEnding | undefined> {
    this.stopAskedAt = undefined;
    const failure = this.worker ? undefined : await this.restore(listener);
    if (failure) return failure;
    const ending = await this.send(input, listener, timeout);
    const isLeft = ending && !['refusal', 'error', 'exit'].includes(ending.cause);
    const leftAt = { statement: this.signals[slots.statement], steps: this.signals[slots.steps] };
    if (leftAt.statement >= 0) this.history.push({ ...input, leftAt: isLeft ? leftAt : undefined });
    if (ending?.cause === 'fault') this.close();
    return ending;
  }

  /** Stops the input that is running, and keeps the session. */
  interrupt(): void {
    if (!this.current) return;
    this.stopAskedAt ??= performance.now();
    Atomics.store(this.signals, slots.stop, 1);
  }

  close(): void {
    this.abandon({ cause: 'interrupted' });
  }

  private start(): void {
    const signals = new SharedArrayBuffer(4 * Object.keys(slots).length);
    const data: SessionData = { settings: this.settings, gauge: this.gauge.buffer, signals };
    const worker = startEngineThread('session-thread', data, this.megabytes);
    const whileCurrent =
      <T>(handle: (event: T) => void) =>
      (event: T) =>
        worker === this.worker && handle(event);
    worker.on(
      'message',
      whileCurrent((message: SessionMessage) => this.receive(message)),
    );
    worker.on(
      'error',
      whileCurrent((error) =>
        codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? this.outOfMemory() : this.fail('fault', messageOf(error)),
      ),
    );
    worker.on(
      'exit',
      whileCurrent(() => this.fail('fault', 'The computation stopped without an answer.')),
    );
    [this.worker, this.signals] = [worker, new Int32Array(signals)];
  }

  private async restore(listener: SessionListener): Promise<SessionEnding | undefined> {
    if (this.history.length > 0) listener.restoring?.();
    this.start();
    for (const input of this.history) {
      const ending = await this.send(input, { progress: listener.progress });
      if (this.worker && this.stopAskedAt === undefined) continue;
      this.close();
      return ending ?? { cause: 'interrupted' };
    }
    return undefined;
  }

  private async send(
    input: SessionInput,
    listener: SessionListener,
    timeout = Infinity,
  ): Promise<SessionEnding | undefined> {
    const start = performance.now();
    let [peakMemory, isLate] = [0, false];
    const watch = setInterval(() => {
      const [now, memory] = [performance.now(), process.memoryUsage.rss()];
      peakMemory = Math.max(peakMemory, memory);
      if ((isLate ||= now - start > 1000 * timeout)) this.interrupt();
      if (memory > this.megabytes * megabyte) this.outOfMemory();
      else if (now - (this.stopAskedAt ?? now) > patienceMilliseconds) this.close();
      else listener.progress?.({ ...this.gauge.read(), seconds: (now - start) / 1000, memory, peakMemory });
    }, watchMilliseconds);
    this.gauge.reset();
    this.signals.fill(0);
    [this.signals[slots.statement], this.signals[slots.line]] = [-1, input.firstLine ?? 1];
    this.worker?.postMessage(input);
    const ending = await new Promise<SessionEnding | undefined>((end) => (this.current = { listener, end }));
    this.current = undefined;
    clearInterval(watch);
    if (!isLate || ending?.cause !== 'interrupted') return ending;
    return {
      cause: 'timeout',
      message: `The computation passed its time limit of ${timeout} s.`,
      place: { line: this.line, column: 1 },
    };
  }

  private receive(message: SessionMessage): void {
    const { current } = this;
    if ('output' in message) {
      current?.listener.write?.(message.output, message.file);
      Atomics.sub(this.signals, slots.unread, 1);
      Atomics.notify(this.signals, slots.unread);
    } else if ('outcome' in message) current?.listener.outcome?.(message.outcome);
    else {
      this.names = message.names;
      current?.end(message.ending);
    }
  }

  private outOfMemory(): void {
    this.fail('memory', `The computation passed its memory limit of ${this.megabytes} MB.`);
  }

  private fail(cause: 'memory' | 'fault', message: string): void {
    this.abandon({ cause, message, place: { line: this.line, column: 1 } });
  }

  private abandon(ending: SessionEnding): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.current?.end(ending);
  }
}
