import { phases, type Progress, type Timings } from '../../engine/entries/basics.ts';
import type { JobProgress } from './job.ts';

const timingsAt = 4;

/**
 * The progress of a job, in memory that two threads share. The engine never yields, so it could not send a
 * throttled message when a long phase begins; here it writes every change, and the reader looks when it likes.
 */
export class Gauge {
  readonly buffer: SharedArrayBuffer;
  private readonly values: Float64Array;

  constructor(buffer: SharedArrayBuffer = new SharedArrayBuffer(8 * (timingsAt + phases.length))) {
    this.buffer = buffer;
    this.values = new Float64Array(buffer);
  }

  write({ phase, blocksDone, blocksTotal }: Progress, timings: Timings): void {
    this.values[0] = phases.indexOf(phase) + 1;
    this.values[1] = blocksDone;
    this.values[2] = blocksTotal;
    this.values[3] = Date.now();
    phases.forEach((name, index) => (this.values[timingsAt + index] = timings[name] ?? 0));
  }

  reset(): void {
    this.values.fill(0);
  }

  /** The time of the current phase is counted up to now. */
  read(): Pick<JobProgress, 'phase' | 'blocksDone' | 'blocksTotal' | 'timings'> {
    const [position, blocksDone, blocksTotal, since] = this.values;
    const phase = phases[position - 1] ?? null;
    const timings: Timings = {};
    phases.forEach((name, index) => {
      const seconds = this.values[timingsAt + index] + (name === phase ? (Date.now() - since) / 1000 : 0);
      if (seconds > 0) timings[name] = seconds;
    });
    return { phase, blocksDone, blocksTotal, timings };
  }
}
