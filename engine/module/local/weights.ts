import { quotientRing } from '../../ring/groebner/basis.ts';
import { entriesIdeal } from '../../ring/ideal.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { polynomialRing, type Ring } from '../../ring/ring.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { moveMatrix } from './homogenise.ts';

const reweightings = new WeakMap<Ring, Map<string, Ring>>();

/** The same ring with these weights as the degrees of its variables, and so with other normal forms. */
export function reweighted(ring: Ring, weights: readonly number[]): Ring {
  return getOrCreate(
    getOrCreate(reweightings, ring, () => new Map()),
    weights.join(),
    () => {
      const free = polynomialRing(
        ring.field,
        ring.names,
        weights.map((weight) => [weight]),
        ring.monomials.skew,
      );
      return quotientRing(
        free,
        entriesIdeal(moveMatrix(PolyMatrix.fromRows(ring.ambient, [ring.ideal]), free)).generators,
      );
    },
  );
}

/**
 * A hypersurface that is monic of a low degree in one variable, under weights that make that power lead. It is then free
 * of that rank over the other variables, which keeps normal forms short. Any other ring is returned as it is.
 */
export function inMonicOrder(ring: Ring): Ring {
  if (ring.ideal.length !== 1) return ring;
  const table = ring.monomials;
  const terms = ring.ideal[0].monomials;
  let best = { degree: table.order(terms[0]), ring };
  for (const v of range(0, ring.names.length)) {
    const degree = Math.max(...terms.map((term) => table.exponent(term, v)));
    const others = terms.filter((term) => term !== table.power(table.variable(v), degree));
    if (degree >= best.degree || others.some((term) => table.exponent(term, v) === degree)) continue;
    const ratios = others.map(
      (term) => (table.order(term) - table.exponent(term, v)) / (degree - table.exponent(term, v)),
    );
    const weight = Math.floor(Math.max(0, ...ratios)) + 1;
    best = {
      degree,
      ring: reweighted(
        ring,
        ring.names.map((_, w) => (w === v ? weight : 1)),
      ),
    };
  }
  return best.ring;
}
