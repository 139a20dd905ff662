import { sameField } from '../field/field.ts';
import { compareDegrees, scaleDegree, type Degree } from '../ring/grading.ts';
import { restrictScalars } from '../ring/groebner/elimination.ts';
import { isZero, type Polynomial } from '../ring/polynomial.ts';
import type { Ring } from '../ring/ring.ts';
import { requireSameRing } from '../ring/ideal.ts';
import { formatPolynomial } from '../ring/text.ts';
import { Refusal } from '../support/errors.ts';
import { regraded } from './degrees.ts';
import type { Presentation } from './presentation.ts';
import { prune } from './prune.ts';

/** A map of algebras over one field, by the images of the variables of the source. */
export interface RingMap {
  readonly target: Ring;
  readonly source: Ring;
  readonly images: readonly Polynomial[];
}

export function ringMap(target: Ring, source: Ring, images: readonly Polynomial[]): RingMap {
  if (!sameField(target.field, source.field)) {
    throw new Refusal(`expected rings over one field for a map, got ${target.field.name} and ${source.field.name}`);
  }
  if (images.length !== source.names.length) {
    throw new Refusal(
      `expected ${source.names.length} images, one for each variable of the source, got ${images.length}`,
    );
  }
  const map = { target, source, images };
  const broken = source.ideal.find((relation) => !isZero(applyRingMap(map, relation)));
  if (broken) {
    throw new Refusal(`the map is not well defined: it does not send ${formatPolynomial(source, broken)} to zero`);
  }
  return map;
}

export function applyRingMap({ target, source, images }: RingMap, f: Polynomial): Polynomial {
  const terms = f.monomials.map((monomial, t) =>
    source.monomials
      .exponents(monomial)
      .reduce((term, e, v) => target.mul(term, target.power(images[v], e)), target.constant(f.coefficients[t])),
  );
  return target.sum(terms);
}

/**
 * A module over the target as a module over the source, over which it must be finite. If the map multiplies degrees by
 * c, a generator of degree d gets degree floor(d/c).
 */
export function pushForward(map: RingMap, module: Presentation): Presentation {
  const { target, source, images } = map;
  requireSameRing(target, module.ring, 'the target of the map and the module');
  const restricted = restrictScalars(source, images, module.relations, module.degrees);
  if (!restricted) {
    throw new Refusal('the map is not finite: the module is not finitely generated over the source of the map');
  }
  const factor = degreeFactor(map);
  const degrees = restricted.degrees.map((degree): Degree =>
    factor ? degree.map((value) => Math.floor(value / factor) + 0) : source.zeroDegree,
  );
  return prune(regraded({ ring: source, degrees, relations: restricted.relations }));
}

/** The positive number by which the map multiplies the degrees of lead terms, if there is one. */
function degreeFactor({ target, source, images }: RingMap): number | undefined {
  if (target.heft.length !== source.heft.length) return undefined;
  const pairs = images.flatMap((f, v) => (isZero(f) ? [] : [[source.degrees[v], target.degreeOf(f.monomials[0])]]));
  if (pairs.length === 0) return 1;
  const factor = source.weightOf(pairs[0][1]) / source.weightOf(pairs[0][0]);
  const fits = factor > 0 && pairs.every(([from, to]) => compareDegrees(scaleDegree(from, factor), to) === 0);
  return fits ? factor : undefined;
}
