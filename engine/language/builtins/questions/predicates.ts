import { abs } from '../../../field/integers.ts';
import { degreeFactor, isGradedMap } from '../../../module/change-of-rings/finite-map.ts';
import { isHomogeneousMap } from '../../../module/homomorphism.ts';
import { vanishIn } from '../../../module/quotients.ts';
import { idealContains, isSubmodule, isWhole } from '../../../module/submodules.ts';
import { multiply } from '../../../ring/poly-product.ts';
import { isConstant } from '../../../ring/polynomial.ts';
import { mapsOf } from '../../evaluator/complexes.ts';
import { booleanValue } from '../../evaluator/core-values.ts';
import { vanishes } from '../../evaluator/equality.ts';
import { asMatrix, asRingOrIntegers, mismatch } from '../../evaluator/expect.ts';
import { idealIn } from '../../evaluator/ideals.ts';
import { kernelValue } from '../../evaluator/maps.ts';
import { blocksOf, isGraded } from '../../evaluator/measures.ts';
import { asModule, cokernelValue, isFree } from '../../evaluator/modules.ts';
import { commonRing, differentRings, elementIn } from '../../evaluator/promotion.ts';
import type { Session } from '../../evaluator/session.ts';
import { isField, isModule, type Value } from '../../evaluator/values.ts';
import { submoduleGenerated, vectorsAsMap } from '../../evaluator/vectors.ts';
import { binary, unary, type Builtin } from '../builtin.ts';
import { asRingMap, kernelOfRingMap } from '../ring-maps.ts';

function predicate(holds: (value: Value, session: Session) => boolean): Builtin {
  return unary((value, session) => booleanValue(holds(value, session)));
}

/** As in Macaulay2, this asks how the module is given. Of `prune M` it tells whether a graded M is free. */
function isFreeModule(value: Value): boolean {
  if (value.kind !== 'module') return false;
  if (!value.frobenius) return isFree(value.module().ambient) && isWhole(value.module());
  for (const block of blocksOf(value)) if (!isFree(block)) return false;
  return true;
}

function isHomogeneousValue(value: Value): boolean {
  switch (value.kind) {
    case 'number':
      return true;
    case 'polynomial':
      return value.ring.isHomogeneous(value.value);
    case 'matrix': {
      const { map = value.map, degree } = value.typed ?? {};
      return (
        [value.ends?.target, value.ends?.source].every((end) => !end || isGraded(end)) && isHomogeneousMap(map, degree)
      );
    }
    case 'vector':
      return isHomogeneousValue(vectorsAsMap([value]));
    case 'ring map': {
      const map = asRingMap(value);
      const factor = degreeFactor(map);
      return isGradedMap(map) && (value.hasDegreeMap === true || factor?.from === factor?.to);
    }
    case 'resolution':
      return mapsOf(value).every((map) => isHomogeneousMap(map, value.ring.zeroDegree));
    default:
      return isGraded(asModule(value));
  }
}

function isWellDefined(value: Value): boolean {
  if (value.kind === 'resolution') {
    const maps = mapsOf(value);
    return maps.slice(1).every((map, k) => vanishIn(maps[k].target, multiply(maps[k].matrix, map.matrix)));
  }
  if (value.kind === 'matrix')
    return vanishIn(value.map.target, multiply(value.map.matrix, value.map.source.relations));
  if (value.kind === 'ill-defined map') return false;
  if (value.kind === 'ring map' || value.kind === 'ideal' || isModule(value)) return true;
  throw mismatch('a map', value);
}

function isInjective(value: Value, session: Session): boolean {
  if (value.kind === 'ring map') return kernelOfRingMap(value).generators.length === 0;
  return vanishes(kernelValue(session, asMatrix(value)));
}

function isSurjective(value: Value, session: Session): boolean {
  return vanishes(cokernelValue(session, asMatrix(value)));
}

function isSubset(first: Value, second: Value): Value {
  if (first.kind === 'ideal' && second.kind === 'ideal' && first.ring !== second.ring)
    throw differentRings(first.ring, second.ring);
  const [M, N] = [first, second].map((value) => asModule(value).module());
  return booleanValue(isSubmodule(M, N));
}

function isMember(element: Value, container: Value, session: Session): Value {
  if (container.kind === 'ideal') {
    return booleanValue(idealContains(container, idealIn(session, container.ring, element)));
  }
  return isSubset(submoduleGenerated(session, element), container);
}

function isUnitElement(value: Value): boolean {
  if (value.kind === 'number') return typeof value.value !== 'bigint' || abs(value.value) === 1n;
  if (value.kind !== 'polynomial') throw mismatch('an element of a ring', value);
  const { ring } = value;
  return idealContains({ ring, generators: [value.value] }, { ring, generators: [ring.one] });
}

export const predicateFunctions = {
  isFreeModule: predicate(isFreeModule),
  isHomogeneous: predicate(isHomogeneousValue),
  isWellDefined: predicate(isWellDefined),
  isInjective: predicate(isInjective),
  isSurjective: predicate(isSurjective),
  isIsomorphism: predicate((value, session) => isSurjective(value, session) && isInjective(value, session)),
  isSubset: binary(isSubset),
  isMember: binary(isMember),
  isUnit: predicate(isUnitElement),
  isConstant: predicate((value) => isConstant(elementIn(commonRing([value]), value))),
  isRing: predicate((value) => value.kind === 'ring' || value.kind === 'ZZ'),
  isField: predicate((value) => value.kind === 'ring' && isField(value.ring)),
  isPolynomialRing: predicate(
    (value) => value.kind === 'ring' && !isField(value.ring) && value.ring.equations.length === 0,
  ),
  isQuotientRing: predicate(
    (value) =>
      value.kind === 'ring' &&
      (value.ring.equations.length > 0 ||
        (isField(value.ring) && value.ring.field.order !== undefined && value.ring.field.degree === 1)),
  ),
  isCommutative: predicate((value) => !asRingOrIntegers(value).isSkew),
  isSkewCommutative: predicate((value) => asRingOrIntegers(value).isSkew),
  isModule: predicate((value) => value.kind === 'module'),
  isIdeal: predicate((value) => {
    if (value.kind !== 'module') return value.kind === 'ideal';
    const { ambient } = value.module();
    return isFree(ambient) && ambient.degrees.length === 1;
  }),
  isSubmodule: predicate((value) => value.kind === 'module' && isFree(value.module().ambient)),
  isQuotientModule: predicate((value) => value.kind === 'module' && isWhole(value.module())),
} satisfies Record<string, Builtin>;
