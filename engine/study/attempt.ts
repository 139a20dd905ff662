import { Refusal } from '../support/errors.ts';

/** The value, or the refusal to compute it. A study goes on where one of its parts is refused. */
export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
