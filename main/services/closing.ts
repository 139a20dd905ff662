import { counted } from '../../engine/entries/basics.ts';
import type { AppEvent } from '../api/events.ts';

/** A page that is busy typesetting answers within this time; one that does not has hung. */
const answerMilliseconds = 4000;

/** What closing would lose or cut short. */
export interface Losses {
  /** The experiments whose latest edits are only in the window, or `unknown` if that does not answer. */
  edits: number | 'unknown';
  /** Runs that have ended, and that the project file would not take. */
  results: number;
  running: number;
}

/** Asks the window to save its edits, and hears how many it could not. */
export class EditCheck {
  private readonly emit: (event: AppEvent) => void;
  private hear: ((edits: Losses['edits']) => void) | undefined;

  constructor(emit: (event: AppEvent) => void) {
    this.emit = emit;
  }

  ask(): Promise<Losses['edits']> {
    return new Promise((resolve) => {
      this.hear = resolve;
      setTimeout(resolve, answerMilliseconds, 'unknown').unref();
      this.emit({ type: 'closing' });
    });
  }

  answer(edits: number): void {
    this.hear?.(edits);
  }
}

/** A sentence for each loss. With none, there is nothing to ask. */
export function closingWarnings({ edits, results, running }: Losses): string[] {
  const warnings = [];
  if (edits === 'unknown') warnings.push('The window does not answer, so its latest edits may not be saved.');
  else if (edits > 0) warnings.push(`Your latest edits to ${counted(edits, 'experiment')} could not be saved.`);
  if (results > 0) warnings.push(`${counted(results, 'finished run')} could not be saved.`);
  if (running > 0) warnings.push(`${counted(running, 'run')} will be interrupted, and can be resumed later.`);
  return warnings;
}
