import { inverse } from '../../linalg/echelon.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { quotientRing } from '../../ring/groebner/basis.ts';
import type { Monomial } from '../../ring/monomials.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import { isStandardGraded, type Ring } from '../../ring/ring.ts';
import { substitute } from '../../ring/substitute.ts';
import { Refusal } from '../../support/errors.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import type { Presentation } from '../presentation.ts';
import { frobeniusPushforward } from './pushforward.ts';

/** The map that puts for each variable the linear form in its row. Both rings have the same variables. */
function substitution(target: Ring, forms: Matrix): (f: Polynomial) => Polynomial {
  const variables = range(0, forms.rows);
  const images = variables.map((v) =>
    target.sum(variables.map((w) => target.scale(target.variable(w), forms.get(v, w)))),
  );
  const known = new Map<Monomial, Polynomial>();
  const imageOf = (monomial: Monomial): Polynomial =>
    getOrCreate(known, monomial, () =>
      substitute(target, target.ambient.term(monomial, target.field.one), target, images, (a) => a),
    );
  return ({ monomials, coefficients }) =>
    target.sum(monomials.map((monomial, t) => target.scale(imageOf(monomial), coefficients[t])));
}

/** The same ring in new variables. Each row of the matrix writes an old variable in them. */
export function inCoordinates(ring: Ring, change: Matrix): Ring {
  return quotientRing(ring.ambient, ring.ideal.map(substitution(ring.ambient, change)));
}

/**
 * F^e_*, built in other linear coordinates and carried back. Frobenius commutes with every isomorphism of rings, so that
 * is the same module. It has a block for each class of the finest grading in those coordinates.
 */
export function pushforwardInCoordinates(ring: Ring, change: Matrix): typeof frobeniusPushforward {
  const size = ring.names.length;
  const back = change.rows === size && change.columns === size && isStandardGraded(ring) && inverse(change);
  if (!back) throw new Refusal(`Expected an invertible ${size} x ${size} change of variables of degree 1.`);
  return (module, e, classes) => {
    const other = inCoordinates(ring, change);
    const [there, here] = [substitution(other, change), substitution(ring, back)];
    const moved = { ...module, ring: other, relations: module.relations.map(there, other) };
    const blocks = frobeniusPushforward(moved, e, classes);
    const block = (index: number): Presentation => {
      const { degrees, relations } = blocks.block(index);
      return { ring, degrees, relations: relations.map(here, ring) };
    };
    return { ring, count: blocks.count, block };
  };
}
