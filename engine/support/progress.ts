import { checkpoint } from './interrupt.ts';

export const phases = [
  'evaluate',
  'construct',
  'minimise',
  'free summands',
  'endomorphisms',
  'split',
  'classify',
  'describe',
  'verify',
] as const;

export type Phase = (typeof phases)[number];

export interface Progress {
  readonly phase: Phase;
  readonly blocksDone: number;
  readonly blocksTotal: number;
}

/** Seconds spent in each phase. */
export type Timings = Partial<Record<Phase, number>>;

/** Times the phases of one run and reports each change. Time in an inner phase does not count for the outer one. */
export class Monitor {
  readonly timings: Timings = {};
  private readonly listener: ((progress: Progress) => void) | undefined;
  private phase: Phase | undefined;
  private since = 0;
  private blocksDone = 0;
  private blocksTotal = 0;

  constructor(listener?: (progress: Progress) => void) {
    this.listener = listener;
  }

  /** Does work as a part of this phase. */
  during<T>(phase: Phase, work: () => T): T {
    checkpoint();
    const outer = this.phase;
    this.enter(phase);
    try {
      return work();
    } finally {
      this.enter(outer);
    }
  }

  /** Sets the counts that the next report gives. */
  countBlocks(done: number, total: number): void {
    this.blocksDone = done;
    this.blocksTotal = total;
  }

  private enter(phase: Phase | undefined): void {
    const now = performance.now();
    if (this.phase) this.timings[this.phase] = (this.timings[this.phase] ?? 0) + (now - this.since) / 1000;
    this.phase = phase;
    this.since = now;
    if (phase) this.listener?.({ phase, blocksDone: this.blocksDone, blocksTotal: this.blocksTotal });
  }
}
