import type { Value } from '../evaluator/values.ts';

/** Values by keys. `keyOf` gives the same text for keys that are the same. */
export class ValueTable {
  private readonly entries = new Map<string, [Value, Value]>();
  private readonly keyOf: (key: Value) => string;

  constructor(keyOf: (key: Value) => string) {
    this.keyOf = keyOf;
  }

  get size(): number {
    return this.entries.size;
  }

  get(key: Value): Value | undefined {
    return this.entries.get(this.keyOf(key))?.[1];
  }

  set(key: Value, value: Value): void {
    const text = this.keyOf(key);
    this.entries.set(text, [this.entries.get(text)?.[0] ?? key, value]);
  }

  delete(key: Value): void {
    this.entries.delete(this.keyOf(key));
  }

  keys(): Value[] {
    return this.pairs().map(([key]) => key);
  }

  /** In the order in which they came. Integer keys come in Macaulay2's order, on which scripts tend to rely. */
  pairs(): [Value, Value][] {
    const pairs = [...this.entries.values()];
    const integers = pairs.map(([key]) =>
      key.kind === 'number' && typeof key.value === 'bigint' ? key.value : undefined,
    );
    return integers.includes(undefined) ? pairs : bucketOrder(integers as bigint[]).map((index) => pairs[index]);
  }
}

/** The order of a hash table that hashes an integer to itself, chains at the front, and doubles when three quarters full. */
function bucketOrder(keys: readonly bigint[]): number[] {
  let buckets: number[][] = [[], [], [], []];
  const order = (): number[] => buckets.flatMap((bucket) => bucket.toReversed());
  const insert = (index: number): void => void buckets[Number(keys[index] & BigInt(buckets.length - 1))].push(index);
  keys.forEach((_, index) => {
    if (4 * index === 3 * buckets.length) {
      const earlier = order();
      buckets = Array.from({ length: 2 * buckets.length }, () => []);
      earlier.forEach(insert);
    }
    insert(index);
  });
  return order();
}
