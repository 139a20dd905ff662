/** A seeded source of randomness. It may change how long a computation takes, never its answer. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = scramble((seed | 0) ^ scramble(Math.floor(seed / 2 ** 32)));
  }

  /** A uniform integer in [0, 2^32). */
  word(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    return scramble(this.state) >>> 0;
  }

  /** An integer in [0, bound), uniform up to a bias of bound / 2^53. */
  below(bound: number): number {
    return ((this.word() >>> 11) * 2 ** 32 + this.word()) % bound;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** An independent source for the task with this number. Forking leaves this source as it was. */
  fork(task: number): Random {
    return new Random(scramble(this.state ^ scramble(task + 1)) >>> 0);
  }
}

/** A bijection of 32-bit words in which every input bit affects every output bit. */
export function scramble(word: number): number {
  let mixed = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
  return mixed ^ (mixed >>> 15);
}
