import type { Scalar } from '../../field/field.ts';
import { abs, floorSqrt, lcm, symmetricMod } from '../../field/integers.ts';
import { denominator, fraction, numerator } from '../../field/rationals.ts';
import { rationalReconstruction } from '../../field/reconstruct.ts';
import { ChineseRemainders } from './remainders.ts';

/** A list of fractions, known modulo more and more primes. */
export class Lifting extends ChineseRemainders {
  /** The entry at which the last attempt failed. The next one starts there. */
  private hardest = 0;
  private calls = 0;
  private nextAttempt = 1;

  /** Fractions with these residues and with room to spare, so that few are wrong. The attempts thin out. */
  candidate(): Scalar[] | undefined {
    if (++this.calls < this.nextAttempt) return undefined;
    this.nextAttempt = this.calls * 1.125;
    const { values, modulus } = this;
    const bound = floorSqrt(modulus) / 16n;
    const fractions = new Array<Scalar>(values.length).fill(0n);
    // Neighbours mostly share their denominator, and trying it is far cheaper than a reconstruction.
    let common = 1n;
    for (let done = 0; done < values.length; done++) {
      const at = (this.hardest + done) % values.length;
      const top = abs(values[at]) <= bound ? undefined : symmetricMod(values[at] * common, modulus);
      if (top === undefined || abs(top) <= bound) {
        fractions[at] = top === undefined ? values[at] : fraction(top, common);
        continue;
      }
      const found = rationalReconstruction(values[at], modulus);
      if (found === undefined || abs(numerator(found)) > bound || denominator(found) > bound) {
        this.hardest = at;
        return undefined;
      }
      fractions[at] = found;
      common = lcm(common, denominator(found));
      if (common > bound) common = denominator(found);
    }
    return fractions;
  }
}
