import {
  version,
  type KeptResult,
  type Place,
  type Transcript,
  type TranscriptEntry,
} from '../../engine/entries/basics.ts';
import type { AskedResult, StatementOutcome } from '../../engine/entries/syntax.ts';

/** A loop may print without end, and a value may be a matrix of any size. */
const mostCharacters = 100_000;
const cutMark = '\n-- The rest is not kept.\n';

/** A decomposition of a session, as JSON. It is stored as a cell of the run. */
export interface SessionCell {
  cell: number;
  outcome: string;
  witness: string | null;
}

/** Writes down a session as it runs. */
export class Recorder {
  readonly entries: TranscriptEntry[] = [];
  readonly cells: SessionCell[] = [];
  private running: TranscriptEntry | undefined;
  private printed = '';

  begin(place: Place, source: string): void {
    this.running = { place, source, output: '', warnings: [], results: [], unfinished: true };
  }

  write(text: string): void {
    if (this.printed.length > mostCharacters) return;
    this.printed += text;
    if (this.printed.length > mostCharacters) this.printed = this.printed.slice(0, mostCharacters) + cutMark;
  }

  end({ place, source, warnings, value, results, ending }: StatementOutcome): void {
    const isLong = value !== undefined && value.lines.join().length > mostCharacters;
    this.entries.push({
      place,
      source,
      output: this.printed,
      warnings,
      value: value && {
        type: value.type,
        latex: value.latex.length > mostCharacters ? '' : value.latex,
        lines: isLong ? [`A value of the type ${value.type}, too long to keep.`] : value.lines,
      },
      results: results.map((asked) => this.keep(asked)),
      error: ending && 'message' in ending ? ending.message : undefined,
      unfinished: ending?.cause === 'interrupted' || undefined,
    });
    [this.running, this.printed] = [undefined, ''];
  }

  /** Forgets all but so many statements. */
  truncate(count: number): void {
    this.entries.length = count;
    this.cells.length = this.entries.flatMap(({ results }) => results).length;
    [this.running, this.printed] = [undefined, ''];
  }

  transcript(script: string, seed: number = 0): Transcript {
    const running = this.running ? [{ ...this.running, output: this.printed }] : [];
    return { kind: 'session', format: 1, version, seed, script, statements: [...this.entries, ...running] };
  }

  private keep({ result: { witness, ...result }, positions, list }: AskedResult): KeptResult {
    const cell = this.cells.length;
    this.cells.push({ cell, outcome: JSON.stringify(result), witness: witness ? JSON.stringify(witness) : null });
    return { cell, result, positions, list };
  }
}
