import { Script } from 'node:vm';
import { Refusal } from '../../engine/support/errors.ts';
import { Random } from '../../engine/support/random.ts';

/** An input, and what the product does with it. That may throw a `Refusal`, and nothing else. */
export interface Trial {
  readonly shown: string;
  run(): void;
}

export type Target = (random: Random) => Trial;

export interface Tally {
  accepted: number;
  refused: number;
  /** Each input that crashed or hung, with what happened. */
  faults: string[];
}

/** Only the `vm` module can interrupt a loop that never returns. */
const interruptible = new Script('(globalThis.fuzzTrial)()');

/** Input number k depends only on the seed and k. Without `seconds`, no input is interrupted. */
export function fuzz(
  target: Target,
  { seed, count, seconds }: { seed: number; count: number; seconds?: number },
): Tally {
  const tally: Tally = { accepted: 0, refused: 0, faults: [] };
  for (let index = 0; index < count; index++) {
    const { shown, run } = target(new Random(seed).fork(index));
    try {
      if (seconds === undefined) run();
      else {
        Object.assign(globalThis, { fuzzTrial: run });
        interruptible.runInThisContext({ timeout: 1000 * seconds });
      }
      tally.accepted++;
    } catch (error) {
      if (error instanceof Refusal) tally.refused++;
      else tally.faults.push(`Input ${index}:\n${shown.slice(0, 3000)}\n${(error as Error).stack}`);
    }
  }
  return tally;
}
