import { alternating, plueckerRelations, type Coordinate } from '../../ring/grassmannian.ts';
import { idealBasis } from '../../ring/groebner/basis.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { isZero } from '../../ring/polynomial.ts';
import { isStandardGraded, type Ring } from '../../ring/ring.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { binomial, subsets } from '../../support/subsets.ts';
import type { Presentation } from '../presentation.ts';

/** Proj of a ring as the variety of the subspaces of dimension k in a vector space V of dimension n. */
export interface Grassmannian {
  readonly k: number;
  readonly n: number;
  /** The basis vectors of V, in increasing order, whose minor each variable is. */
  readonly indices: readonly (readonly number[])[];
}

const known = new WeakMap<Ring, Grassmannian | null>();

/**
 * The Grassmannian, other than a projective space, whose Pluecker ideal is that of the ring. The variables are read by
 * their names, and then in colexicographic and in lexicographic order.
 */
export function grassmannianOf(ring: Ring): Grassmannian | undefined {
  if (!isStandardGraded(ring) || ring.isSkew || ring.ideal.length === 0) return undefined;
  return (
    getOrCreate(known, ring, () => readings(ring.names).find((each) => hasPlueckerIdeal(ring, each)) ?? null) ??
    undefined
  );
}

function readings(names: readonly string[]): Grassmannian[] {
  const shapes = range(4, names.length).flatMap((n) =>
    range(2, n - 1).flatMap((k) => (binomial(n, k) === names.length ? [{ k, n }] : [])),
  );
  const named = indicesInNames(names);
  const listed = new Set(named.map(String));
  const lexicographic = (a: number[], b: number[]): number => a.map((i, at) => i - b[at]).find(Boolean) ?? 0;
  return [
    ...shapes
      .filter(({ k, n }) => subsets(n, k).every((index) => listed.has(String(index))))
      .map((shape) => ({ ...shape, indices: named })),
    ...shapes.flatMap(({ k, n }) =>
      [subsets(n, k), subsets(n, k).sort(lexicographic)].map((indices) => ({ k, n, indices })),
    ),
  ];
}

/** From `p_(0,1)`, `p_12` or `x01`, counted from the least that occurs. */
function indicesInNames(names: readonly string[]): number[][] {
  const indices = names.map((name) => (name.match(name.includes(',') ? /\d+/g : /\d/g) ?? []).map(Number));
  const least = Math.min(...indices.flat());
  return indices.map((index) => index.map((i) => i - least));
}

function hasPlueckerIdeal(ring: Ring, { k, n, indices }: Grassmannian): boolean {
  const S = ring.ambient;
  const relations = [];
  for (const f of plueckerRelations(S, k, n, alternating(S, indices))) {
    if (!isZero(ring.reduce(f))) return false;
    relations.push(f);
  }
  const pluecker = S.withIdeal(idealBasis(S, relations));
  return ring.ideal.every((f) => isZero(pluecker.reduce(f)));
}

/** The quotient bundle Q. The subspace of a decomposable k-vector is spanned by its contractions with k - 1 covectors. */
export function quotientBundle(ring: Ring, grassmannian: Grassmannian): Presentation {
  return onBasis(ring, grassmannian, grassmannian.k - 1, (p, index, i) => p([...index, i]));
}

/** The dual of the subbundle S. The equations of the subspace are the coordinates of the product with the k-vector. */
export function dualOfSubbundle(ring: Ring, grassmannian: Grassmannian): Presentation {
  return onBasis(ring, grassmannian, grassmannian.k + 1, (p, index, i) => {
    const at = index.indexOf(i);
    return at < 0 ? ring.sum([]) : ring.scale(p(index.toSpliced(at, 1)), ring.field.fromInteger(at % 2 === 0 ? 1 : -1));
  });
}

/** The module on the basis of V or of its dual, with a relation for each subset of this size. */
function onBasis(
  ring: Ring,
  { n, indices }: Grassmannian,
  size: number,
  entry: (p: Coordinate, index: number[], i: number) => ReturnType<Coordinate>,
): Presentation {
  const [p, columns] = [alternating(ring, indices), subsets(n, size)];
  const relations = PolyMatrix.build(ring, n, columns.length, (i, j) => entry(p, columns[j], i));
  return { ring, degrees: range(0, n).map(() => [0]), relations };
}
