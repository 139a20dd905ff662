import type { Scalar } from '../../field/field.ts';
import { abs, floorSqrt, lcm, symmetricMod } from '../../field/integers.ts';
import { denominator, fractionsOver, numerator } from '../../field/rationals.ts';
import { rationalReconstruction } from '../../field/reconstruct.ts';
import { ChineseRemainders } from './remainders.ts';

/** With more primes, a look for integers costs more than a prime may, and waits for the next attempt at fractions. */
const MOST_EAGER_CALLS = 64;

/** A list of fractions, known modulo more and more primes. */
export class Lifting extends ChineseRemainders {
  /** The entry at which the last attempt failed. The next one starts there. */
  private hardest = 0;
  /** The same for the attempts at integers. */
  private longest = 0;
  private calls = 0;
  private nextAttempt = 1;

  /** The remainders, if all of them leave so many bits of the modulus unused. */
  integers(spareBits: bigint): bigint[] | undefined {
    if (this.calls > MOST_EAGER_CALLS && this.calls + 1 < this.nextAttempt) return undefined;
    const { length } = this;
    const bound = this.modulus >> spareBits;
    const values = new Array<bigint>(length).fill(0n);
    for (let done = 0; done < length; done++) {
      const at = (this.longest + done) % length;
      if (abs((values[at] = this.value(at))) <= bound) continue;
      this.longest = at;
      return undefined;
    }
    return values;
  }

  /** Fractions with these residues and with room to spare, so that few are wrong. The attempts thin out. */
  candidate(): Scalar[] | undefined {
    if (++this.calls < this.nextAttempt) return undefined;
    this.nextAttempt = this.calls * 1.125;
    const { length, modulus } = this;
    const bound = floorSqrt(modulus) / 16n;
    const fractions = new Array<Scalar>(length).fill(0n);
    // Neighbours mostly share their denominator, and trying it is far cheaper than a reconstruction.
    const runs = [{ common: 1n, places: [] as number[], tops: [] as bigint[] }];
    for (let done = 0; done < length; done++) {
      const at = (this.hardest + done) % length;
      const value = this.value(at);
      if (abs(value) <= bound) {
        fractions[at] = value;
        continue;
      }
      const { common, places, tops } = runs[runs.length - 1];
      const top = symmetricMod(value * common, modulus);
      if (abs(top) <= bound) {
        places.push(at);
        tops.push(top);
        continue;
      }
      const found = rationalReconstruction(value, modulus);
      if (found === undefined || abs(numerator(found)) > bound || denominator(found) > bound) {
        this.hardest = at;
        return undefined;
      }
      fractions[at] = found;
      const both = lcm(common, denominator(found));
      runs.push({ common: both > bound ? denominator(found) : both, places: [], tops: [] });
    }
    for (const { common, places, tops } of runs)
      fractionsOver(tops, common).forEach((a, k) => (fractions[places[k]] = a));
    return fractions;
  }
}
