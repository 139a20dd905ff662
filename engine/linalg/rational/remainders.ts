import { inverseMod, isPrime } from '../../field/integers.ts';
import { invariant } from '../../support/errors.ts';
import type { Residues } from '../entries.ts';
import { multiplyAdd, reduceModulo } from '../residues.ts';

/** Below 2^23 the kernels take one step for each multiplication. */
export const primeBits = 23;

const primes: number[] = [];

/** The primes below 2^23, from the largest down. Together they have twelve million bits. */
export function workingPrime(index: number): number {
  for (let candidate = (primes.at(-1) ?? 2 ** primeBits + 1) - 2; primes.length <= index; candidate -= 2) {
    invariant(candidate > 2, 'integers too long for the primes of the kernels');
    if (isPrime(candidate)) primes.push(candidate);
  }
  return primes[index];
}

/** A list of integers known modulo more and more odd primes, each kept as its remainder of least size. */
export class ChineseRemainders {
  modulus = 1n;
  readonly values: bigint[];
  /** The same, exact where they are below 2^51. */
  private readonly doubles: Float64Array;

  constructor(length: number) {
    this.values = new Array<bigint>(length).fill(0n);
    this.doubles = new Float64Array(length);
  }

  absorb(residues: Residues, p: number): void {
    const { modulus, values, doubles } = this;
    const [prime, size] = [BigInt(p), Number(modulus)];
    const inverse = Number(inverseMod(modulus % prime, prime));
    for (let k = 0; k < values.length; k++) {
      const known = Math.abs(doubles[k]) < 2 ** 51 ? doubles[k] : Number(values[k] % prime);
      const gap = reduceModulo(residues[k] - known, p);
      if (gap === 0) continue;
      const digit = multiplyAdd(gap, inverse, 0, p);
      const centred = 2 * digit > p ? digit - p : digit;
      doubles[k] += size * centred;
      values[k] = Math.abs(doubles[k]) < 2 ** 51 ? BigInt(doubles[k]) : values[k] + modulus * BigInt(centred);
    }
    this.modulus *= prime;
  }
}
