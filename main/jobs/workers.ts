import type { WorkerMessage } from './job.ts';
import type { StartWorker, WorkerProcess } from './worker-process.ts';

export interface Slot {
  readonly process: WorkerProcess;
  readonly megabytes: number;
  /** The session that lives in it. It then takes no other jobs. */
  session?: string;
  retirement?: NodeJS.Timeout;
}

export interface SlotListener {
  message(slot: Slot, message: WorkerMessage): void;
  exit(slot: Slot, how: string): void;
}

/** After a sweep on many cores, all workers but one give their memory back when they have been idle for so long. */
const idleMilliseconds = 60_000;
/** Sessions hold their memory until so many others have been used since. */
const mostIdleSessions = 3;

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
  take(megabytes: number, session?: string): Slot {
    for (const slot of this.slots.filter((each) => each.megabytes !== megabytes)) this.retire(slot);
    const having = (wanted?: string): Slot | undefined => this.slots.findLast((each) => each.session === wanted);
    const slot = having(session) ?? having() ?? this.start(megabytes);
    this.forget(slot);
    slot.session = session;
    return slot;
  }

  giveBack(slot: Slot): void {
    this.slots.push(slot);
    const sessions = this.slots.filter(({ session }) => session !== undefined);
    if (sessions.length > mostIdleSessions) this.retire(sessions[0]);
    const isSpare = (): boolean => this.slots.some((other) => other !== slot && other.session === undefined);
    if (!slot.session) slot.retirement = setTimeout(() => isSpare() && this.retire(slot), idleMilliseconds).unref();
  }

  close(): void {
    for (const slot of this.slots) this.retire(slot);
  }

  private retire(slot: Slot): void {
    this.forget(slot);
    slot.process.kill();
  }

  private forget(slot: Slot): void {
    clearTimeout(slot.retirement);
    this.slots = this.slots.filter((other) => other !== slot);
  }

  private start(megabytes: number): Slot {
    const process = this.startWorker(megabytes, {
      message: (message) => this.listener.message(slot, message),
      exit: (how) => {
        this.forget(slot);
        this.listener.exit(slot, how);
      },
    });
    const slot: Slot = { process, megabytes };
    return slot;
  }
}
