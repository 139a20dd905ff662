import { Refusal } from '../../../engine/entries/basics.ts';
import { verify } from '../../../engine/entries/studies.ts';
import { messageOf } from '../../errors.ts';
import type { JobKind } from '../kind.ts';

/** The script of this job is the JSON of a result. */
export const verification: JobKind = {
  compute: (input) => ({ outcome: verify(parse(input.script), input.options) }),
};

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = Number(/at position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
    const lines = text.slice(0, position).split('\n');
    const place = { line: lines.length, column: lines[lines.length - 1].length + 1 };
    throw new Refusal('This is not valid JSON. Write a result with "summands decompose FILE --json --witness".', place);
  }
}
