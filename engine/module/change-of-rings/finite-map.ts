import { sameField } from '../../field/field.ts';
import { compareDegrees, scaleDegree, type Degree } from '../../ring/grading.ts';
import { quotientRing } from '../../ring/groebner/basis.ts';
import { restrictScalars } from '../../ring/groebner/elimination.ts';
import { isZero, type Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { requireSameRing } from '../../ring/ideal.ts';
import { formatPolynomial } from '../../ring/text.ts';
import { Refusal } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { regraded } from '../grading/degrees.ts';
import { sizeOf } from '../invariants/hilbert.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { prune } from '../minimal/prune.ts';
import { isStandardGraded } from '../sheaf/cox.ts';

/** A map of algebras over one field, by the images of the variables of the source. */
export interface RingMap {
  readonly target: Ring;
  readonly source: Ring;
  readonly images: readonly Polynomial[];
}

/** The fraction to/from, kept as two integers so that a quotient by it is rounded rightly. */
interface Factor {
  readonly from: number;
  readonly to: number;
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
  return prune(regraded(dividingDegrees(restricted(map, module), degreeFactor(map))));
}

/** The direct image of a sheaf. For forms of degree c, its sections of degree d are those of degree c d. */
export function pushForwardOfSheaf(map: RingMap, module: Presentation): Presentation {
  const factor = degreeFactor(map);
  const { target, source, images } = map;
  if (!factor || ![target, source].every(isStandardGraded) || !images.every((f) => target.isHomogeneous(f))) {
    throw new Refusal(
      'the pushforward of a sheaf needs two standard graded rings, and images that are forms of one degree',
    );
  }
  const { degrees, relations } = restricted(map, module);
  const kept = range(0, degrees.length).filter((row) => (degrees[row][0] * factor.from) % factor.to === 0);
  const part = { ring: source, degrees: kept.map((row) => degrees[row]), relations: relations.selectRows(kept) };
  return prune(dividingDegrees(part, factor));
}

/** The module over the source, with the degrees that its generators have over the target. */
function restricted({ target, source, images }: RingMap, module: Presentation): Presentation {
  requireSameRing(target, module.ring, 'the target of the map and the module');
  const found = restrictScalars(source, images, module.relations, module.degrees);
  if (found) return { ring: source, ...found };
  throw new Refusal('the map is not finite: the module is not finitely generated over the source of the map');
}

function dividingDegrees(module: Presentation, factor: Factor | undefined): Presentation {
  const divided = (degree: Degree): Degree =>
    factor ? degree.map((value) => Math.floor((value * factor.from) / factor.to) + 0) : module.ring.zeroDegree;
  return { ...module, degrees: module.degrees.map(divided) };
}

/** The positive number by which the map multiplies the degrees of lead terms, if there is one. */
export function degreeFactor({ target, source, images }: RingMap): Factor | undefined {
  if (target.heft.length !== source.heft.length) return undefined;
  const pairs = images.flatMap((f, v) => (isZero(f) ? [] : [[source.degrees[v], target.degreeOf(f.monomials[0])]]));
  if (pairs.length === 0) return { from: 1, to: 1 };
  const [from, to] = pairs[0].map((degree) => source.weightOf(degree));
  const fits = to > 0 && pairs.every(([a, b]) => compareDegrees(scaleDegree(a, to), scaleDegree(b, from)) === 0);
  return fits ? { from, to } : undefined;
}

/** Whether the origin is the only point above the origin. False also when the equations of the fibre do not show it. */
export function hasFibreAtOrigin({ target, images }: RingMap): boolean {
  const fibre = quotientRing(target, images);
  return fibre.isGraded && !isZero(fibre.one) && sizeOf(freeModule(fibre, [fibre.zeroDegree])).dimension === 0;
}
