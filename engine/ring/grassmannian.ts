import type { Field } from '../field/field.ts';
import { Refusal } from '../support/errors.ts';
import { range } from '../support/lists.ts';
import { binomial, sortingSign, subsets } from '../support/subsets.ts';
import type { Ideal } from './ideal.ts';
import { ZERO, type Polynomial } from './polynomial.ts';
import { polynomialRing, type Ring } from './ring.ts';

const LARGEST_VARIABLE_COUNT = 256;

/** The Pluecker ideal of the projective k-planes in projective n-space, in variables `p_(0,1), p_(0,2), p_(1,2), ...` */
export function grassmannian(field: Field, k: number, n: number, name = 'p'): Ideal {
  if (k < 0 || k > n) throw new Refusal(`Grassmannian(k, n) needs 0 <= k <= n, got k = ${k} and n = ${n}`);
  if (n >= LARGEST_VARIABLE_COUNT || binomial(n + 1, k + 1) > LARGEST_VARIABLE_COUNT) {
    throw new Refusal(`this Grassmannian is too large: the limit is ${LARGEST_VARIABLE_COUNT} Pluecker coordinates`);
  }
  const indices = subsets(n + 1, k + 1);
  const names = indices.map((index) => (k === 0 ? `${name}_${index[0]}` : `${name}_(${index.join()})`));
  const ring = polynomialRing(field, names);
  return { ring, generators: [...plueckerRelations(ring, k + 1, n + 1, alternating(ring, indices))] };
}

/** The coordinate of any list of basis vectors: a variable with a sign, or zero if the list has a repeat. */
export type Coordinate = (index: number[]) => Polynomial;

/** For the increasing index of each variable. */
export function alternating(ring: Ring, indices: readonly (readonly number[])[]): Coordinate {
  const variables = new Map(indices.map((index, v) => [index.join(), ring.variable(v)]));
  return (index) => {
    const variable = variables.get(index.toSorted((a, b) => a - b).join());
    return variable ? ring.scale(variable, ring.field.fromInteger(sortingSign(index))) : ZERO;
  };
}

/** Generators of the ideal of the subspaces of dimension k in a vector space of dimension n. */
export function* plueckerRelations(ring: Ring, k: number, n: number, coordinate: Coordinate): Generator<Polynomial> {
  const indices = subsets(n, k);
  for (const [j, b] of indices.entries())
    for (const a of indices.slice(0, j)) yield* straightening(ring, coordinate, a, b);
}

/**
 * The relation that straightens p_a p_b, if some a_t > b_t. An alternating form in the k + 2 vectors b_0 < .. < b_t <
 * a_t < .. < a_k of a space of dimension k + 1 vanishes. These relations generate the ideal in every characteristic.
 */
function straightening(ring: Ring, coordinate: Coordinate, a: number[], b: number[]): Polynomial[] {
  const t = a.findIndex((value, i) => value > b[i]);
  if (t < 0) return [];
  const moving = [...b.slice(0, t + 1), ...a.slice(t)];
  const terms = subsets(moving.length, t + 1).map((chosen) => {
    const others = range(0, moving.length).filter((i) => !chosen.includes(i));
    const first = coordinate([...a.slice(0, t), ...others.map((i) => moving[i])]);
    const second = coordinate([...chosen.map((i) => moving[i]), ...b.slice(t + 1)]);
    return ring.scale(ring.mul(first, second), ring.field.fromInteger(sortingSign([...chosen, ...others])));
  });
  return [ring.sum(terms)];
}
