import {
  Monitor,
  Refusal,
  type DecomposeOptions,
  type EngineCache,
  type Phase,
  type Transcript,
} from '../../engine/entries/basics.ts';
import { LiveSession } from '../../engine/entries/session.ts';
import { canBeUndone, statementsOf, type StatementOutcome } from '../../engine/entries/syntax.ts';
import type { Interim } from '../jobs/job.ts';
import { Recorder } from './recorder.ts';

/** Each holds a copy of all names. */
const mostCheckpoints = 500;
/** Of quick changes, so many are shown at once, and then so many in each second. */
const shown = { atOnce: 10, perSecond: 5 };

interface Job {
  script: string;
  options: DecomposeOptions;
  handOver(interim: Interim): void;
}

/** The session outlives the jobs, each of which has a monitor of its own. */
class Relay extends Monitor {
  target: Monitor | undefined;

  override during<T>(phase: Phase, work: () => T): T {
    return this.target ? this.target.during(phase, work) : work();
  }

  override countBlocks(done: number, total: number): void {
    this.target?.countBlocks(done, total);
  }
}

/**
 * A live session that always shows what its script gives from top to bottom. Of a script that begins as the last one
 * did, it runs only the rest. Statements that have changed are undone first.
 */
export class Notebook {
  private readonly session: LiveSession;
  private readonly recorder = new Recorder();
  private readonly monitor = new Relay();
  /** The way back to before each statement. */
  private checkpoints: (() => void)[] = [];
  private reversible = true;
  /** The statement that failed or exited, which has to run again. */
  private endedAt: number | undefined;
  private job: Job | undefined;
  private allowance = { left: 0, since: 0, isOwed: false };

  constructor({ seed, limits, invariants, identify }: DecomposeOptions) {
    const cache: EngineCache = {
      get: (...key) => this.job?.options.cache?.get(...key),
      set: (...entry) => this.job?.options.cache?.set(...entry),
    };
    this.session = new LiveSession({
      ...{ seed, limits, invariants, identify, cache, monitor: this.monitor, showsValues: true, keepsResults: true },
      write: (text) => {
        this.recorder.write(text);
        this.show();
      },
      shouldStop: () => {
        if (this.allowance.isOwed) this.show();
        return false;
      },
    });
  }

  /** Gives nothing if the session cannot go back as far as the script asks. A statement that fails is thrown. */
  run(job: Job): Transcript | undefined {
    const { script, options, handOver } = job;
    const { recorder } = this;
    const statements = statementsOf(script, options.limits);
    const changed = recorder.entries.findIndex(({ source }, k) => k === this.endedAt || source !== statements[k]?.text);
    if (changed >= 0 && !this.goBack(changed)) return undefined;
    recorder.entries.forEach((entry, k) => (entry.place = statements[k].place));
    recorder.cells.forEach(handOver);
    this.reversible &&= canBeUndone(script, options.limits);
    [this.job, this.monitor.target] = [job, options.monitor];
    this.allowance = { left: shown.atOnce, since: performance.now(), isOwed: false };

    const outcomes = this.session.run(script, { from: recorder.entries.length });
    for (let k = recorder.entries.length; k < statements.length; k++) {
      if (k < mostCheckpoints) this.checkpoints[k] = this.session.checkpoint();
      recorder.begin(statements[k].place, statements[k].text);
      this.show();
      const outcome = this.monitor.during('evaluate', () => outcomes.next().value as StatementOutcome);
      const known = recorder.cells.length;
      this.session.flush();
      recorder.end({ ...outcome, place: statements[k].place, source: statements[k].text });
      recorder.cells.slice(known).forEach(handOver);
      if (!outcome.ending) continue;
      const transcript = recorder.transcript(script, options.seed);
      this.endedAt = k;
      if (!('message' in outcome.ending)) return transcript;
      handOver({ outcome: JSON.stringify(transcript) });
      throw new Refusal(outcome.ending.message, outcome.ending.place);
    }
    return recorder.transcript(script, options.seed);
  }

  private goBack(count: number): boolean {
    if (!this.reversible || count >= this.checkpoints.length) return false;
    this.checkpoints[count]();
    this.checkpoints = this.checkpoints.slice(0, count);
    this.recorder.truncate(count);
    this.endedAt = undefined;
    return true;
  }

  /** A change that is held back is shown at a later step of the computation. */
  private show(): void {
    const { allowance, job } = this;
    const now = performance.now();
    allowance.left = Math.min(shown.atOnce, allowance.left + ((now - allowance.since) / 1000) * shown.perSecond);
    allowance.since = now;
    allowance.isOwed = allowance.left < 1;
    if (allowance.isOwed || !job) return;
    allowance.left--;
    job.handOver({ outcome: JSON.stringify(this.recorder.transcript(job.script, job.options.seed)) });
  }
}
