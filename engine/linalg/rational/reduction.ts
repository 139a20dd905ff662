import { rationals } from '../../field/rationals.ts';
import { complement } from '../../support/lists.ts';
import type { Reduction, Table } from '../entries.ts';
import { Matrix } from '../matrix.ts';
import { modularReduction } from '../modular.ts';
import { IntegerTable } from './integer-table.ts';
import { Lifting } from './lifting.ts';
import { workingPrime } from './remainders.ts';

/**
 * The reduced echelon form over QQ, from those modulo primes.
 *
 * A candidate has the shape of an echelon form, and no more rows than the rank of A, since that can only drop modulo
 * a prime. So once its rows are seen to span those of A, exactly, it is the answer, whatever the primes were.
 */
export function rationalReduction(A: Table): Reduction {
  const integers = new IntegerTable(A, 'rows');
  let lifting: Lifting | undefined;
  let best: readonly number[] = [];
  for (let index = 0; ; index++) {
    const p = workingPrime(index);
    const { pivots, tail: residues } = modularReduction(p, integers.modulo(p));
    const luck = lifting ? compareLuck(pivots, best) : 1;
    if (luck < 0) continue;
    if (!lifting || luck > 0) [lifting, best] = [new Lifting(residues.length), pivots];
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
