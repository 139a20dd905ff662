import { abs, symmetricMod } from '../../field/integers.ts';
import { Refusal } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';

export type LatticeVector = readonly number[];

/** Exact, whatever the size of the entries. */
export function pairing(a: LatticeVector, b: LatticeVector): bigint {
  return a.reduce((total, value, k) => total + BigInt(value) * BigInt(b[k]), 0n);
}

export function columnsOf(rows: readonly LatticeVector[], length: number): number[][] {
  return range(0, length).map((k) => rows.map((row) => row[k]));
}

/**
 * The Hermite basis of the lattice that some vectors span, as Macaulay2's Groebner bases over ZZ have it: the last
 * entry of each that is not zero is positive, these move to the right, and the entries below them are least remainders.
 */
function hermiteRows(vectors: readonly LatticeVector[]): bigint[][] {
  let pending = vectors.map((vector) => vector.map(BigInt));
  const basis: bigint[][] = [];
  for (let k = (vectors[0]?.length ?? 0) - 1; k >= 0; k--) {
    const reduce = (row: bigint[], by: bigint[]): void => {
      const factor = (row[k] - symmetricMod(row[k], abs(by[k]))) / by[k];
      if (factor !== 0n) by.forEach((value, j) => (row[j] -= factor * value));
    };
    let live = pending.filter((row) => row[k] !== 0n);
    for (; live.length > 1; live = live.filter((row) => row[k] !== 0n)) {
      const least = live.reduce((a, b) => (abs(b[k]) < abs(a[k]) ? b : a));
      for (const row of live) if (row !== least) reduce(row, least);
    }
    if (live.length === 0) continue;
    const pivot = live[0].map((value) => (live[0][k] < 0n ? -value : value));
    pending = pending.filter((row) => row !== live[0]);
    for (const row of basis) reduce(row, pivot);
    basis.unshift(pivot);
  }
  return basis;
}

function small(row: readonly bigint[]): number[] {
  if (row.every((value) => abs(value) < 2 ** 31)) return row.map(Number);
  throw new Refusal('The numbers of this fan are too large: its relations are limited to entries below 2^31.');
}

export function hermiteBasis(vectors: readonly LatticeVector[]): number[][] {
  return hermiteRows(vectors).map(small);
}

export function latticeRank(vectors: readonly LatticeVector[]): number {
  return hermiteRows(vectors).length;
}

/** Whether the vectors generate all of Z^length. */
export function spanLattice(vectors: readonly LatticeVector[], length: number): boolean {
  const basis = hermiteRows(vectors);
  return basis.length === length && basis.every((row, k) => row[k] === 1n);
}

/** The Hermite basis of the integer combinations of these vectors that are zero. */
export function relationsAmong(vectors: readonly LatticeVector[]): number[][] {
  const { length } = vectors;
  return hermiteRows(vectors.map((vector, j) => [...range(0, length).map((k) => Number(k === j)), ...vector]))
    .filter((row) => row.every((value, k) => k < length || value === 0n))
    .map((row) => small(row.slice(0, length)));
}

/** A basis of the linear forms on Z^length that vanish on these vectors. */
export function formsVanishingOn(vectors: readonly LatticeVector[], length: number): number[][] {
  return relationsAmong(columnsOf(vectors, length));
}

/** The target as an integer combination of the vectors, if it is one. */
export function combinationOf(vectors: readonly LatticeVector[], target: LatticeVector): number[] | undefined {
  const relation = relationsAmong([...vectors, target.map((value) => -value)]).at(-1);
  return relation?.at(-1) === 1 ? relation.slice(0, -1) : undefined;
}
