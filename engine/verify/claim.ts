import { Refusal } from '../support/errors.ts';

/** Thrown when a result says something that is not so. */
export class Discrepancy extends Error {}

export function insist(condition: unknown, failure: string): asserts condition {
  if (!condition) throw new Discrepancy(failure);
}

/** The discrepancy that a check finds, if any. */
export function faultOf(check: () => void): string | undefined {
  try {
    return void check();
  } catch (error) {
    if (error instanceof Discrepancy || error instanceof Refusal) return error.message;
    throw error;
  }
}
