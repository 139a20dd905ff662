/** A stretch of the input. Lines and columns count from 1, and the end is exclusive. */
export interface Place {
  readonly line: number;
  readonly column: number;
  readonly endLine?: number;
  readonly endColumn?: number;
}

/**
 * Input that cannot be accepted. The message names the cause and a way forward.
 *
 * The mathematics throws it without a place; the evaluator adds that of the expression being evaluated.
 */
export class Refusal extends Error {
  readonly place: Place | undefined;

  constructor(message: string, place?: Place) {
    super(message);
    this.name = 'Refusal';
    this.place = place;
  }
}

/** Stops on a broken invariant. That is a fault of ours, never of the input. */
export function invariant(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Error(`Internal error: ${message}`);
}

/** The value, which an invariant says is present. */
export function present<T>(value: T | undefined | null, what: string): T {
  invariant(value !== undefined && value !== null, `expected ${what}, got nothing`);
  return value;
}
