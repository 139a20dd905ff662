import {
  hasFibreAtOrigin,
  isGradedMap,
  pushForward,
  pushForwardOfSheaf,
  pushForwardWithGenerators,
} from '../../module/change-of-rings/finite-map.ts';
import { applyRingMap, preimage, type RingMap } from '../../module/change-of-rings/ring-map.ts';
import { IllDefined, matrixMap } from '../../module/homomorphism.ts';
import { sameQuotient } from '../../module/quotients.ts';
import { onGenerators } from '../../module/subquotient-maps.ts';
import { cokernel, generatorsOf } from '../../module/subquotient.ts';
import type { Ideal } from '../../ring/ideal.ts';
import { isZero } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { formatPolynomial } from '../../ring/text.ts';
import { Refusal } from '../../support/errors.ts';
import { asIdeal, asItems, mismatch } from '../evaluator/expect.ts';
import { idealIn } from '../evaluator/ideals.ts';
import { kernelValue, targetOf } from '../evaluator/maps.ts';
import { isGraded } from '../evaluator/measures.ts';
import { asModule, asModules, moduleValue, presented, rankOne } from '../evaluator/modules.ts';
import { differentRings, elementIn, fieldMap } from '../evaluator/promotion.ts';
import { byNames } from '../evaluator/renaming.ts';
import type { Session } from '../evaluator/session.ts';
import {
  idealValue,
  isField,
  matrixValue,
  NOTHING,
  ownVariableCount,
  polynomialValue,
  ringName,
  ringValue,
  type ModuleValue,
  type RingMapValue,
  type Value,
} from '../evaluator/values.ts';
import { binary, type Builtin, type Call } from './builtin.ts';
import { coefficientsOfRing } from './fields.ts';
import { requireCommutationKept } from './skew.ts';
import { awayFromOrigin, imageUnder, replacementsIn } from './substitution.ts';

export function asRingMap(value: Value): RingMap {
  if (value.kind !== 'ring map') throw mismatch('a map of rings such as map(R, S, {x^2, y^2})', value);
  return { target: value.ring, source: value.source, images: value.images };
}

export function kernelOfRingMap(value: RingMapValue): Ideal {
  return preimage(asRingMap(value), { ring: value.ring, generators: [] });
}

/** First g, then f. */
export function composeRingMaps(session: Session, f: RingMapValue, g: RingMapValue): RingMapValue {
  if (f.source !== g.ring) throw differentRings(f.source, g.ring);
  const images = g.images.map((image) => elementIn(f.ring, imageUnder(session, f, polynomialValue(g.ring, image))));
  return { kind: 'ring map', ring: f.ring, source: g.source, images };
}

/** `map(R, S, {..})`. A variable that is given no image, by its place or as in `{x => y}`, goes to its namesake. */
export function mapOfRings(session: Session, ring: Ring, source: Ring, given: Value | undefined): RingMapValue {
  if (source.field.characteristic !== ring.field.characteristic || !fieldMap(source.field, ring.field)) {
    throw new Refusal(
      `There is no map of rings from ${ringName(source)} to ${ringName(ring)}: ${ring.field.name} does not contain ${source.field.name}.`,
    );
  }
  const images = source.names.map((_, v) => byNames(source, ring)(source.ambient.variable(v)));
  const items = given && given.kind !== 'matrix' ? asItems(session.limits, given, 'the images') : undefined;
  if (items?.[0]?.kind === 'option') {
    for (const [v, image] of replacementsIn(source, items)) images[v] = elementIn(ring, image);
  } else if (given) {
    const listed = items?.map((item) => elementIn(ring, item)) ?? idealIn(session, ring, given).generators;
    if (listed.length !== ownVariableCount(source) && listed.length !== source.names.length) {
      throw new Refusal(
        `map(R, S, {..}) needs an image in R for each of the ${ownVariableCount(source)} variables of S, got ${listed.length}.`,
      );
    }
    listed.forEach((image, v) => (images[v] = image));
  }
  requireCommutationKept(source, ring, images);
  const broken = source.ideal.find((relation) => !isZero(applyRingMap({ target: ring, source, images }, relation)));
  if (broken) throw new IllDefined(`it does not send ${formatPolynomial(source, broken)} to zero`);
  return { kind: 'ring map', ring, source, images };
}

function alongMap(map: Value, value: Value, session: Session): ModuleValue {
  const along = asRingMap(map);
  const base = asModule(value);
  if (base.ring !== along.target) throw differentRings(along.target, base.ring);
  if (base.kind === 'sheaf') return moduleValue('sheaf', pushForwardOfSheaf(along, presented(base)));
  if (session.isAtOrigin && !hasFibreAtOrigin(along)) throw awayFromOrigin();
  if (!isField(along.source) && !(isGradedMap(along) && isGraded(base))) {
    const cause = isGradedMap(along) ? 'The module is not homogeneous' : 'The map does not respect the gradings';
    session.notes.add(`${cause}, so the twists in the pushforward have no meaning.`);
  }
  return moduleValue('module', pushForward(along, presented(base)));
}

/** Without a map, along the inclusion of the coefficients. Without a module, of the ring, as the first of three values. */
function pushFwd({ session }: Call, [first, second]: readonly Value[]): Value {
  if (second) return alongMap(first, second, session);
  if (first.kind !== 'ring map' && first.kind !== 'ring' && first.kind !== 'module')
    throw mismatch('a map of rings, a ring or a module', first);
  const { ring } = first;
  const map =
    first.kind === 'ring map' ? first : mapOfRings(session, ring, coefficientsOfRing(session, ring), undefined);
  if (first.kind === 'module') return alongMap(map, first, session);
  const module = alongMap(map, ringValue(ring), session);
  const generators = pushForwardWithGenerators(asRingMap(map), rankOne(ring)).generators();
  return { kind: 'sequence', items: [module, matrixValue(matrixMap(generators)), NOTHING] };
}

export const ringMapFunctions = {
  pushForward: binary(alongMap),
  pushFwd: { arity: [1, 2], run: pushFwd },
  preimage: binary((map, value, session) => {
    if (map.kind !== 'matrix')
      return idealValue(preimage(asRingMap(map), idealIn(session, asRingMap(map).target, asIdeal(value))));
    const [target, part] = asModules([targetOf(map), value]);
    const inside = onGenerators(target.module(), generatorsOf(part.module()));
    if (!inside || !sameQuotient(target.module().ambient, part.module().ambient)) {
      throw new Refusal('preimage(f, N) needs a submodule N of the target of f.');
    }
    return kernelValue(session, {
      ...map,
      map: { ...map.map, target: cokernel({ ...map.map, matrix: inside }).ambient },
    });
  }),
} satisfies Record<string, Builtin>;
