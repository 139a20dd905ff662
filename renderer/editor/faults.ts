import type { Diagnostic } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import type { Place } from '../../engine/entries/basics.ts';
import { checkSyntax } from '../../engine/entries/syntax.ts';

export interface Fault {
  message: string;
  place?: Place;
}

/** Longer scripts are checked when they run, and not at each pause in typing. */
const longestChecked = 200_000;

/** The stretch of the text at a place. A place without an end is the word or the character that starts there. */
export function offsetsOf(text: Text, { line, column, endLine, endColumn }: Place): { from: number; to: number } {
  const offset = (row: number, position: number): number => {
    const { from, to } = text.line(Math.max(1, Math.min(row, text.lines)));
    return Math.min(to, from + Math.max(0, position - 1));
  };
  const from = offset(line, column);
  if (endColumn) return { from, to: Math.max(from, offset(endLine ?? line, endColumn)) };
  return { from, to: from + (/^(\w+|.)/.exec(text.sliceString(from, from + 100))?.[0].length ?? 0) };
}

/** The refusal of a run of this very text if there is one, else its first fault of syntax. */
export function diagnose(text: Text, refusal: Fault | undefined): Diagnostic[] {
  const script = text.length <= longestChecked ? text.toString() : '';
  const fault = refusal ?? (script.trim() ? checkSyntax(script) : undefined);
  return fault?.place ? [{ ...offsetsOf(text, fault.place), severity: 'error', message: fault.message }] : [];
}
