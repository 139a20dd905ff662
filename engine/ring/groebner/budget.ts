class Exhausted extends Error {}

/** A bound on the field operations of a computation. It counts work and not time, so it ends every run alike. */
export class Budget {
  private left: number;

  constructor(operations: number) {
    this.left = operations;
  }

  spend(operations: number): void {
    this.left -= operations;
    if (this.left < 0) throw new Exhausted();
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
