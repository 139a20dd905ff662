import type { WorkerMessage } from './job.ts';
import type { StartWorker, WorkerProcess } from './worker-process.ts';

export interface Slot {
  readonly process: WorkerProcess;
  readonly megabytes: number;
  retirement?: NodeJS.Timeout;
}

export interface SlotListener {
  message(slot: Slot, message: WorkerMessage): void;
  exit(slot: Slot, how: string): void;
}

/** After a sweep on many cores, all workers but one give their memory back when they have been idle for so long. */
const idleMilliseconds = 60_000;

/** The worker processes that have no job. Starting one and warming its engine costs more than a small job does. */
export class IdleWorkers {
  private readonly startWorker: StartWorker;
  private readonly listener: SlotListener;
  /** The one that worked last is at the end. */
  private slots: Slot[] = [];

  constructor(startWorker: StartWorker, listener: SlotListener) {
    this.startWorker = startWorker;
    this.listener = listener;
  }

  /** A worker with this limit on its memory, which is fixed when it starts. */
  take(megabytes: number): Slot {
    for (const slot of this.slots.filter((each) => each.megabytes !== megabytes)) this.retire(slot);
    const slot = this.slots.pop() ?? this.start(megabytes);
    clearTimeout(slot.retirement);
    return slot;
  }

  giveBack(slot: Slot): void {
    this.slots.push(slot);
    slot.retirement = setTimeout(() => this.slots.length > 1 && this.retire(slot), idleMilliseconds).unref();
  }

  retire(slot: Slot): void {
    clearTimeout(slot.retirement);
    this.slots = this.slots.filter((other) => other !== slot);
    slot.process.kill();
  }

  close(): void {
    for (const slot of this.slots) this.retire(slot);
  }

  private start(megabytes: number): Slot {
    const process = this.startWorker(megabytes, {
      message: (message) => this.listener.message(slot, message),
      exit: (how) => {
        this.slots = this.slots.filter((other) => other !== slot);
        this.listener.exit(slot, how);
      },
    });
    const slot: Slot = { process, megabytes };
    return slot;
  }
}
