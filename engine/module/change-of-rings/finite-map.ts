import { compareDegrees, scaleDegree, type Degree } from '../../ring/grading.ts';
import { quotientRing } from '../../ring/groebner/basis.ts';
import { restrictScalars } from '../../ring/groebner/elimination.ts';
import { requireSameRing } from '../../ring/ideal.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { isZero } from '../../ring/polynomial.ts';
import { isStandardGraded } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { kronecker } from '../constructions/tensor.ts';
import { regraded } from '../grading/degrees.ts';
import { sizeOf } from '../invariants/hilbert.ts';
import { prune, pruneWithMaps } from '../minimal/prune.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { applyRingMap, overOneField, overPrimeField, relativeBasis, type RingMap } from './ring-map.ts';

/** The fraction to/from, kept as two integers so that a quotient by it is rounded rightly. */
interface Factor {
  readonly from: number;
  readonly to: number;
}

/**
 * A module over the target as a module over the source, over which it must be finite. If the map multiplies degrees by
 * c, a generator of degree d gets degree floor(d/c).
 */
export function pushForward(map: RingMap, module: Presentation): Presentation {
  return pushForwardWithGenerators(map, module).module;
}

/** The same, with its generators as elements of the module that was given. */
export function pushForwardWithGenerators(
  map: RingMap,
  given: Presentation,
): { module: Presentation; generators(): PolyMatrix } {
  const { generators, ...found } = restricted(map, given);
  const factor = map.source.names.length > 0 ? degreeFactor(map) : undefined;
  const { module, from } = pruneWithMaps(regraded(dividingDegrees(found, factor)));
  const moved = (): PolyMatrix => from.map((f) => applyRingMap(map, f), map.target);
  return { module, generators: () => multiply(generators, moved()) };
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
function restricted(map: RingMap, module: Presentation): Presentation & { generators: PolyMatrix } {
  const { target, source, images } = overOneField(map);
  requireSameRing(target, module.ring, 'the target of the map and the module');
  const found = restrictScalars(source, images, module.relations, module.degrees);
  if (!found)
    throw new Refusal('the map is not finite: the module is not finitely generated over the source of the map');
  const { degrees, relations, generators } = found;
  const scalars = relativeBasis(map.source.field, target.field).map((a) => target.constant(a));
  return {
    ...overPrimeField(map.source, { ring: source, degrees, relations }),
    generators: kronecker(generators, PolyMatrix.fromRows(target, [scalars])),
  };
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

/** Whether the images are homogeneous, of the degrees of the variables times one number. */
export function isGradedMap(map: RingMap): boolean {
  const { target, source, images } = map;
  return target.isGraded && source.isGraded && images.every((f) => target.isHomogeneous(f)) && !!degreeFactor(map);
}

/** Whether the origin is the only point above the origin. False also when the equations of the fibre do not show it. */
export function hasFibreAtOrigin({ target, images }: RingMap): boolean {
  const fibre = quotientRing(target, images);
  return fibre.isGraded && !isZero(fibre.one) && sizeOf(freeModule(fibre, [fibre.zeroDegree])).dimension === 0;
}
