import { Refusal } from '../../support/errors.ts';
import { watched } from '../../support/interrupt.ts';

/** What an allowance charges for each attempt and each checkpoint, which stand for the work outside Groebner bases. */
const COST_OF_A_STEP = 2e4;

class Exhausted extends Error {
  readonly budget: Budget;

  constructor(budget: Budget) {
    super();
    this.budget = budget;
  }
}

let standing: Budget | undefined;

/** A bound on the field operations of a computation. It counts work and not time, so it ends every run alike. */
export class Budget {
  spent = 0;
  operations: number;
  private readonly outer = standing;

  constructor(operations: number) {
    this.operations = operations;
  }

  spend(operations: number): void {
    this.outer?.spend(operations);
    this.spent += operations;
    if (this.spent > this.operations) throw new Exhausted(this);
  }
}

/** The value of the computation, unless it needs more operations than this. */
export function withinBudget<T>(operations: number, compute: (budget: Budget) => T): T | undefined {
  const budget = new Budget(operations);
  try {
    return compute(budget);
  } catch (error) {
    if (error instanceof Exhausted && error.budget === budget) return undefined;
    throw error;
  }
}

/** The budget of a Groebner basis that is given none. */
export function standingBudget(): Budget | undefined {
  return standing;
}

/** Operations that several computations share. It bounds all their Groebner bases, however deep these are called. */
export class Allowance {
  /** Whether some computation was given up. */
  ranShort = false;
  private left: number;
  private readonly each: number;

  constructor(total: number, each = total) {
    [this.left, this.each] = [total, each];
  }

  /** The value of the computation, unless it is too long, or too large for the memory. */
  attempt<T>(compute: () => T): T | undefined {
    const [outer, granted] = [standing, Math.min(this.left, this.each)];
    const done = withinBudget(granted, (budget) => {
      standing = budget;
      try {
        budget.spend(COST_OF_A_STEP);
        return { value: watched((effort) => budget.spend(effort * COST_OF_A_STEP), compute) };
      } catch (error) {
        if (error instanceof Refusal) return undefined;
        throw error;
      } finally {
        this.left -= budget.spent;
        // A basis that outlives the attempt keeps its budget.
        [standing, budget.operations] = [outer, Infinity];
      }
    });
    this.ranShort ||= !done;
    return done?.value;
  }
}
