import type { Transcript, TranscriptEntry } from '../../engine/entries/basics.ts';
import { scriptDiff } from '../history/scripts.ts';

export interface PlacedEntry {
  index: number;
  entry: TranscriptEntry;
  /** The line of the editor under which it stands. */
  line: number;
  /** Whether its statement, or one before it, has been changed since. */
  isStale: boolean;
}

const isIdle = (line: string): boolean => /^\s*(--.*)?$/.test(line);

export function hasOutput({ output, value, warnings, results, error, unfinished }: TranscriptEntry): boolean {
  return Boolean(output || value || warnings.length || results.length || error || unfinished);
}

/** Where the outputs of a session stand in a script that has been edited. It goes by lines, so it survives half-typed ones. */
export function placeEntries({ script: former, statements }: Transcript, script: string): PlacedEntry[] {
  /** For each former line, the line that it is now. A removed line goes to what was written in its place. */
  const lines: (number | undefined)[] = [];
  let [current, firstChanged] = [0, Infinity];
  let removed: number[] = [];
  for (const { change, text } of scriptDiff(former, script) ?? []) {
    if (change !== 'same' && !isIdle(text)) firstChanged = Math.min(firstChanged, lines.length + 1);
    if (change === 'removed') removed.push(lines.push(undefined) - 1);
    else if (change === 'same') [lines[lines.length], removed] = [++current, []];
    else {
      current++;
      for (const line of removed) lines[line] = current;
      removed.shift();
    }
  }
  return statements.flatMap((entry, index) => {
    const last = entry.place.endLine ?? entry.place.line;
    const line = lines[last - 1];
    return line !== undefined && hasOutput(entry) ? [{ index, entry, line, isStale: last >= firstChanged }] : [];
  });
}
