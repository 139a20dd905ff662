import type { Scalar } from '../../field/field.ts';
import { abs, floorSqrt, lcm, symmetricMod } from '../../field/integers.ts';
import { denominator, fraction, numerator, rationals } from '../../field/rationals.ts';
import { rationalReconstruction } from '../../field/reconstruct.ts';
import { complement } from '../../support/lists.ts';
import type { Reduction, Table } from '../entries.ts';
import { Matrix } from '../matrix.ts';
import { modularReduction } from '../modular.ts';
import { IntegerTable } from './integer-table.ts';
import { ChineseRemainders, workingPrime } from './remainders.ts';

/**
 * The reduced echelon form over QQ, from those modulo primes.
 *
 * A candidate has the shape of an echelon form, and no more rows than the rank of A, since that can only drop modulo
 * a prime. So once its rows are seen to span those of A, exactly, it is the answer, whatever the primes were.
 */
export function rationalReduction(A: Table): Reduction {
  const integers = new IntegerTable(A, 'rows');
  let lifting: Lifting | undefined;
  for (let index = 0; ; index++) {
    const p = workingPrime(index);
    const { pivots, tail: residues } = modularReduction(p, integers.modulo(p));
    const luck = lifting ? compareLuck(pivots, lifting.pivots) : 1;
    if (luck < 0) continue;
    if (!lifting || luck > 0) lifting = new Lifting(pivots, residues.length);
    lifting.absorb(residues, p);
    const tail = lifting.candidate();
    if (tail && spansRows({ pivots, tail }, integers)) return { pivots, tail };
  }
}

/** Positive if the first pivots are nearer the true ones. An unlucky prime loses a pivot or moves one to the right. */
function compareLuck(first: readonly number[], second: readonly number[]): number {
  if (first.length !== second.length) return first.length - second.length;
  const place = first.findIndex((column, i) => column !== second[i]);
  return place < 0 ? 0 : second[place] - first[place];
}

function spansRows({ pivots, tail }: Reduction, { rows, columns, entries }: Table): boolean {
  if (pivots.length === columns) return true;
  const A = new Matrix(rationals, rows, columns, entries);
  const free = complement(pivots, columns);
  const combinations = A.selectColumns(pivots).mul(new Matrix(rationals, pivots.length, free.length, tail));
  return combinations.equals(A.selectColumns(free));
}

/** The tail modulo all primes so far that gave the same pivots. */
class Lifting extends ChineseRemainders {
  readonly pivots: number[];
  /** The entry at which the last attempt failed. The next one starts there. */
  private hardest = 0;
  private calls = 0;
  private nextAttempt = 1;

  constructor(pivots: number[], length: number) {
    super(length);
    this.pivots = pivots;
  }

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
