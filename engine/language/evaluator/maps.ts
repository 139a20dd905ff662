import { columnDegrees, sameDegrees } from '../../module/grading/degrees.ts';
import { IllDefined, type Homomorphism } from '../../module/homomorphism.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import { reducedIn, vanishIn } from '../../module/quotients.ts';
import type { SubquotientMap } from '../../module/subquotient-maps.ts';
import { generatorDegrees, image, kernelOfMap, placedIn } from '../../module/subquotient.ts';
import { lift } from '../../ring/groebner/syzygies.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { Refusal } from '../../support/errors.ts';
import { requireField } from './expect.ts';
import { generatorCount, givenMaps, gradedMap, moduleValue, presented } from './modules.ts';
import type { Session } from './session.ts';
import { matrixValue, type MatrixValue, type ModuleValue, type Value } from './values.ts';

export function targetOf({ map, ends }: MatrixValue): ModuleValue {
  return ends?.target ?? moduleValue('module', map.target);
}

export function sourceOf({ map, ends }: MatrixValue): ModuleValue {
  return ends?.source ?? moduleValue('module', map.source);
}

/** The map with this matrix on the generators of two modules, which is known to be well defined. */
export function mapValue(target: ModuleValue, source: ModuleValue, matrix: PolyMatrix): MatrixValue {
  return { ...matrixValue({ target: presented(target), source: presented(source), matrix }), ends: { target, source } };
}

/** The map as one between these modules, on their generators. An end whose degrees were inferred anew is a new module. */
export function withEnds(map: Homomorphism, target?: ModuleValue, source?: ModuleValue): MatrixValue {
  if (!target && !source) return matrixValue(map);
  const kind = (target ?? source)?.kind ?? 'module';
  const settle = (end: ModuleValue | undefined, own: Presentation): ModuleValue => {
    if (end?.ring !== own.ring) return moduleValue(kind, own);
    const { ambient, generators } = end.module();
    return generators || sameDegrees(ambient.degrees, own.degrees) ? end : moduleValue(kind, own);
  };
  return mapValue(settle(target, map.target), settle(source, map.source), map.matrix);
}

export function identityOf(module: ModuleValue): MatrixValue {
  return mapValue(module, module, PolyMatrix.identity(module.ring, generatorCount(module)));
}

/** The entries as they are shown: reduced by the relations of the target. */
export function normalForm({ map }: MatrixValue): PolyMatrix {
  return reducedIn(map.target, map.matrix);
}

export function asSubquotientMap(value: MatrixValue): SubquotientMap {
  return { target: targetOf(value).module(), source: sourceOf(value).module(), matrix: value.map.matrix };
}

/** The columns as elements of a module: the map to it from a free module. */
export function mapInto(target: ModuleValue, columns: PolyMatrix): MatrixValue {
  const free = freeModule(target.ring, columnDegrees(columns, generatorDegrees(target.module())));
  return mapValue(target, moduleValue(target.kind, free), columns);
}

/** The map onto a module from the free module on its generators. */
export function coverOf(module: ModuleValue): MatrixValue {
  return mapInto(module, PolyMatrix.identity(module.ring, generatorCount(module)));
}

export function imageValue(session: Session, value: MatrixValue): ModuleValue {
  const target = targetOf(value);
  const map = gradedMap(session, value.map);
  const module = placedIn(target.module(), image(map));
  givenMaps.set(module, map);
  return moduleValue(target.kind, module);
}

export function kernelValue(session: Session, value: MatrixValue): ModuleValue {
  const source = sourceOf(value);
  return moduleValue(source.kind, placedIn(source.module(), kernelOfMap(gradedMap(session, value.map))));
}

/** The value of `make`, or where that is no map, a value that only `isWellDefined` accepts. */
export function unlessIllDefined(make: () => Value): Value {
  try {
    return make();
  } catch (error) {
    if (error instanceof IllDefined) return { kind: 'ill-defined map', cause: error.message };
    throw error;
  }
}

/** The inverse of an isomorphism. */
export function inverseOf(value: MatrixValue): MatrixValue {
  const { ring } = value;
  const { target, source, matrix } = value.map;
  const inverse = lift(matrix, PolyMatrix.identity(ring, matrix.rowCount), target);
  const identity = PolyMatrix.identity(ring, matrix.columnCount);
  const isInverse =
    inverse &&
    vanishIn(source, multiply(inverse, target.relations)) &&
    vanishIn(source, multiply(inverse, matrix).sub(identity));
  if (!isInverse) throw new Refusal('This map has no inverse: it is not an isomorphism.');
  const integral = inverse.columns.every(({ entries }) => entries.every((f) => typeof f.coefficients[0] === 'bigint'));
  if (!integral) requireField(ring);
  return withEnds({ target: source, source: target, matrix: inverse }, value.ends?.source, value.ends?.target);
}

/** For the value of `prune M`, its isomorphism to M. */
export const pruningMaps = new WeakMap<ModuleValue['module'], () => MatrixValue>();
