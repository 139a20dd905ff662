class Exhausted extends Error {}

/** A bound on the field operations of a computation. It counts work and not time, so it ends every run alike. */
export class Budget {
  spent = 0;
  private readonly operations: number;

  constructor(operations: number) {
    this.operations = operations;
  }

  spend(operations: number): void {
    this.spent += operations;
    if (this.spent > this.operations) throw new Exhausted();
  }
}

/** The value of the computation, unless it needs more operations than this. */
export function withinBudget<T>(operations: number, compute: (budget: Budget) => T): T | undefined {
  try {
    return compute(new Budget(operations));
  } catch (error) {
    if (error instanceof Exhausted) return undefined;
    throw error;
  }
}
