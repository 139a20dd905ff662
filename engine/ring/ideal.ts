import { sameField } from '../field/field.ts';
import { Refusal } from '../support/errors.ts';
import { multisets } from '../support/subsets.ts';
import { essentialColumns } from './groebner/basis.ts';
import { PolyMatrix } from './poly-matrix.ts';
import { isZero, type Polynomial } from './polynomial.ts';
import type { Ring } from './ring.ts';
import { requireParity } from './skew.ts';

export interface Ideal {
  readonly ring: Ring;
  readonly generators: readonly Polynomial[];
}

/** Two rings agree when they are quotients of one polynomial ring by one ideal. */
export function sameRing(a: Ring, b: Ring): boolean {
  return (
    a.monomials === b.monomials &&
    sameField(a.field, b.field) &&
    a.ideal.length === b.ideal.length &&
    (a === b || a.ideal.every((f, k) => a.equals(f, b.ideal[k])))
  );
}

/** `what` names the two operands. */
export function requireSameRing(a: Ring, b: Ring, what: string): void {
  if (!sameRing(a, b)) throw new Refusal(`${what} are over different rings. Define both over the same ring`);
}

export function generatorRow({ ring, generators }: Ideal): PolyMatrix {
  return PolyMatrix.fromRows(ring, [generators]);
}

/** The ideal of the entries, column by column. */
export function entriesIdeal({ ring, columns }: PolyMatrix): Ideal {
  return { ring, generators: columns.flatMap((column) => column.entries) };
}

export function idealSum(I: Ideal, J: Ideal): Ideal {
  requireSameRing(I.ring, J.ring, 'the ideals');
  return { ring: I.ring, generators: [...I.generators, ...J.generators] };
}

export function idealProduct(I: Ideal, J: Ideal): Ideal {
  const { ring } = I;
  requireSameRing(ring, J.ring, 'the ideals');
  requireParity(ring, I.generators, 'A product of ideals');
  return { ring, generators: I.generators.flatMap((f) => J.generators.map((g) => ring.mul(f, g))) };
}

export function idealPower({ ring, generators }: Ideal, exponent: number): Ideal {
  if (exponent < 0) throw new Refusal(`expected a power of an ideal that is not negative, got ${exponent}`);
  if (exponent > 1) requireParity(ring, generators, 'A power of an ideal');
  const factors = generators.filter((f) => !isZero(f));
  const powers = factors.map((f) => {
    const list = [ring.one];
    while (list.length <= exponent) list.push(ring.mul(list[list.length - 1], f));
    return list;
  });
  const product = (chosen: number[]): Polynomial =>
    [...new Set(chosen)].reduce(
      (f, k) => ring.mul(f, powers[k][chosen.lastIndexOf(k) - chosen.indexOf(k) + 1]),
      ring.one,
    );
  return { ring, generators: multisets(factors.length, exponent).map(product) };
}

/** The same ideal without redundant generators. They are minimal if it is homogeneous. */
export function trimIdeal(I: Ideal): Ideal {
  return { ring: I.ring, generators: essentialColumns(generatorRow(I)).map((j) => I.generators[j]) };
}
