import { attempt } from '../../../engine/entries/basics.ts';
import { statementsOf, type StatementOutcome } from '../../../engine/entries/syntax.ts';
import type { RunInput } from '../../api/records.ts';
import { cellEnding, type Ending, type JobProgress } from '../../jobs/job.ts';
import { dataFolder } from '../../layout.ts';
import { Preferences } from '../../services/preferences.ts';
import type { SessionEnding, SessionSettings } from '../../sessions/messages.ts';
import { Recorder } from '../../sessions/recorder.ts';
import type { SessionListener } from '../../sessions/thread.ts';
import { ProjectStore } from '../../store/project.ts';

export function keepingSettings(): SessionSettings {
  return { showsValues: true, keepsResults: true, cache: new Preferences(dataFolder()).cache };
}

/** Listens to a session beside the terminal, and appends it to a project however it ends. */
export class KeptSession implements SessionListener {
  private readonly store: ProjectStore;
  private readonly input: RunInput;
  private readonly terminal: SessionListener;
  private readonly statements: ReturnType<typeof statementsOf>;
  private readonly recorder = new Recorder();
  private readonly since = performance.now();
  private latest: JobProgress | undefined;

  constructor(path: string, input: RunInput, terminal: SessionListener) {
    const statements = attempt(() => statementsOf(input.script, input.options.limits));
    this.statements = Array.isArray(statements) ? statements : [];
    this.store = new ProjectStore(path, 'create');
    this.input = input;
    this.terminal = terminal;
    this.beginNext();
  }

  write(text: string, file: 'stdio' | 'stderr'): void {
    this.recorder.write(text);
    this.terminal.write?.(text, file);
  }

  outcome(outcome: StatementOutcome): void {
    const { place, text } = this.statements[this.recorder.entries.length];
    this.recorder.end({ ...outcome, place, source: text });
    if (!outcome.ending) this.beginNext();
    this.terminal.outcome?.(outcome);
  }

  progress(progress: JobProgress): void {
    this.latest = progress;
    this.terminal.progress?.(progress);
  }

  keep(title: string, ending: SessionEnding | undefined): void {
    const { store, input, recorder, latest } = this;
    const transcript = JSON.stringify(recorder.transcript(input.script, input.options.seed));
    const usage = {
      seconds: (performance.now() - this.since) / 1000,
      timings: latest?.timings ?? {},
      peakMemory: latest?.peakMemory ?? 0,
    };
    store.file.write(() => {
      const run = store.append(title, input, { ...storedEnding(ending, transcript), ...usage });
      for (const cell of recorder.cells) store.cells.finish(run, cell.cell, cellEnding(cell));
    });
    store.file.close();
  }

  private beginNext(): void {
    const next = this.statements[this.recorder.entries.length];
    if (next) this.recorder.begin(next.place, next.text);
  }
}

function storedEnding(ending: SessionEnding | undefined, transcript: string): Ending {
  if (!ending || ending.cause === 'exit') return { status: 'done', outcome: transcript, witness: null, digest: null };
  if (ending.cause === 'interrupted') return { status: 'cancelled', partial: transcript };
  const { cause, message, place } = ending;
  return {
    status: 'failed',
    failure: { cause: cause === 'error' ? 'refusal' : cause, message, place },
    partial: transcript,
  };
}
