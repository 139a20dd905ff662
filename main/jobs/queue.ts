import type { Job, Settings } from '../api/records.ts';
import { messageOf } from '../errors.ts';
import { failed, usageOf, type Ending, type Finished, type Interim, type JobProgress, type JobRequest } from './job.ts';
import type { StartWorker } from './worker-process.ts';
import { IdleWorkers, type Slot } from './workers.ts';

export type JobOwner = Pick<Job, 'project' | 'experiment' | 'run' | 'cell'>;
export type Capacity = Pick<Settings, 'workers' | 'memoryMegabytes'>;

export interface Task {
  owner: JobOwner;
  request: JobRequest;
  started(): void;
  receive?(interim: Interim): void;
  /** Called once, unless the queue is closed first. */
  finished(finished: Finished): void;
}

interface Entry extends Task {
  id: number;
  progress: JobProgress;
}

/** The window draws a result first, before the next process competes with it for the cores. */
const spareDelayMilliseconds = 200;

const notBegun = { phase: null, blocksDone: 0, blocksTotal: 0, seconds: 0, timings: {}, memory: 0, peakMemory: 0 };

/**
 * Gives each running job a process to itself, so that a crash or a cancellation touches no other. A process goes on to
 * the next job, unless it was cancelled, met a fault or a limit, or holds much memory.
 */
export class JobQueue {
  private readonly idle: IdleWorkers;
  private readonly capacity: () => Capacity;
  private readonly busy = new Map<Slot, Entry>();
  private waiting: Entry[] = [];
  private keepsSpare = false;
  private lastId = 0;

  constructor(startWorker: StartWorker, capacity: () => Capacity) {
    this.idle = new IdleWorkers(startWorker, {
      message: (slot, message) => {
        const entry = this.busy.get(slot);
        if ('finished' in message) this.finish(slot, message.finished, message.fit);
        else if ('interim' in message) entry?.receive?.(message.interim);
        else if (entry) entry.progress = message.progress;
      },
      exit: (slot, how) =>
        this.stop(slot, failed('crash', `The worker stopped unexpectedly (${how}). It may have run out of memory.`)),
    });
    this.capacity = capacity;
  }

  /** A single run goes before waiting cells, so that a long sweep does not hold up the editor. */
  add(task: Task): void {
    const firstCell = task.owner.cell === null ? this.waiting.findIndex(({ owner }) => owner.cell !== null) : -1;
    this.waiting.splice(firstCell < 0 ? this.waiting.length : firstCell, 0, {
      ...task,
      id: ++this.lastId,
      progress: notBegun,
    });
    queueMicrotask(() => this.fill());
  }

  cancel(chosen: (owner: JobOwner) => boolean): void {
    const dropped = this.waiting.filter(({ owner }) => chosen(owner));
    this.waiting = this.waiting.filter(({ owner }) => !chosen(owner));
    for (const [slot, { owner }] of [...this.busy]) if (chosen(owner)) this.stop(slot, { status: 'cancelled' });
    for (const entry of dropped) entry.finished({ status: 'cancelled', ...usageOf(notBegun) });
  }

  list(): Job[] {
    return [
      ...[...this.busy].map(([slot, entry]) => describe(entry, 'running', slot.process.pid() ?? null)),
      ...this.waiting.map((entry) => describe(entry, 'queued', null)),
    ];
  }

  /** From now on an idle queue keeps a process ready, so that the next job does not wait for the engine to load. */
  warmUp(): void {
    this.keepsSpare = true;
    this.idle.giveBack(this.idle.take(this.capacity().memoryMegabytes));
  }

  /** Starts waiting jobs while there is room. */
  fill(): void {
    const mayBegin = ({ request: { session } }: Entry): boolean =>
      session === undefined || ![...this.busy.keys()].some((slot) => slot.session === session);
    for (let next; this.busy.size < this.capacity().workers && (next = this.waiting.findIndex(mayBegin)) >= 0;) {
      const [entry] = this.waiting.splice(next, 1);
      try {
        this.begin(entry);
      } catch (error) {
        entry.finished({ ...failed('crash', `No worker could be started: ${messageOf(error)}`), ...usageOf(notBegun) });
      }
    }
  }

  /** Kills every worker. Their tasks hear nothing more. */
  close(): void {
    this.keepsSpare = false;
    this.waiting = [];
    for (const slot of this.busy.keys()) slot.process.kill();
    this.busy.clear();
    this.idle.close();
  }

  private begin(entry: Entry): void {
    const { workers, memoryMegabytes } = this.capacity();
    const slot = this.idle.take(memoryMegabytes, entry.request.session);
    const rivals =
      this.busy.size + this.waiting.filter(({ request }) => !slot.session || request.session !== slot.session).length;
    const threads = Math.max(1, Math.floor(workers / (1 + rivals)));
    slot.process.send({ threads, ...entry.request });
    this.busy.set(slot, entry);
    entry.started();
  }

  private stop(slot: Slot, ending: Ending): void {
    this.finish(slot, { ...ending, ...usageOf(this.busy.get(slot)?.progress ?? notBegun) });
  }

  private finish(slot: Slot, finished: Finished, fit: boolean = false): void {
    const entry = this.busy.get(slot);
    if (!entry) return;
    this.busy.delete(slot);
    if (fit) this.idle.giveBack(slot);
    else slot.process.kill();
    entry.finished(finished);
    this.fill();
    setTimeout(() => this.keepsSpare && this.busy.size === 0 && this.warmUp(), spareDelayMilliseconds).unref();
  }
}

function describe({ id, owner, progress }: Entry, state: Job['state'], pid: number | null): Job {
  const { phase, blocksDone, blocksTotal, seconds, memory } = progress;
  return { id, ...owner, state, phase, blocksDone, blocksTotal, seconds, memory, pid };
}
