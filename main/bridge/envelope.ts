import { Refusal } from '../../engine/entries/basics.ts';

/** What the server reads of a request. The engine reads the rest. */
export interface Envelope {
  readonly id: number;
  readonly op: unknown;
  /** If set, the work is cancelled when a line of progress goes unanswered for so many seconds. */
  readonly patience?: number;
}

export function readEnvelope(line: string): Envelope {
  const { id, op, patience } = parsed(line) ?? {};
  if (typeof id !== 'number' || !Number.isSafeInteger(id)) throw new Refusal('Expected an object with an integer id.');
  if (patience === undefined || (typeof patience === 'number' && patience > 0)) return { id, op, patience };
  throw new Refusal(`Expected a positive number of seconds as the patience of request ${id}.`);
}

function parsed(line: string): Record<string, unknown> | null {
  try {
    return JSON.parse(line) as Record<string, unknown> | null;
  } catch {
    throw new Refusal('Expected one JSON object on each line.');
  }
}
