import { degreeOfMap, mapBetween, matrixMap, requireSameModule } from '../../../module/homomorphism.ts';
import { freeModule } from '../../../module/presentation.ts';
import { freeAround } from '../../../module/submodules.ts';
import { inAmbient, inducedMatrix } from '../../../module/subquotient-maps.ts';
import { cokernel, generatorMap, generatorsOf, kernel, moduloSubmodule } from '../../../module/subquotient.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { Refusal } from '../../../support/errors.ts';
import { asDegree, asMatrix, asSmallInteger } from '../../evaluator/expect.ts';
import {
  asSubquotientMap,
  coverOf,
  inverseOf,
  kernelValue,
  mapValue,
  sourceOf,
  targetOf,
  unlessIllDefined,
  withEnds,
} from '../../evaluator/maps.ts';
import {
  asModule,
  asModules,
  generatorCount,
  gradedMap,
  moduleValue,
  presented,
  withDegreeNote,
} from '../../evaluator/modules.ts';
import { differentRings, elementIn, mapIn } from '../../evaluator/promotion.ts';
import type { Session } from '../../evaluator/session.ts';
import {
  isCollection,
  isElement,
  matrixValue,
  ringValue,
  type ModuleValue,
  type Value,
} from '../../evaluator/values.ts';
import { isVectors, vectorsAsMap, vectorValue } from '../../evaluator/vectors.ts';
import { binary, unary, type Builtin, type Call } from '../builtin.ts';
import { fromRows } from '../matrices.ts';
import { kernelOfRingMap, mapOfRings } from '../ring-maps.ts';
import { quotientOf } from '../rings.ts';
/** The entries of a map: rows, a matrix, columns as elements of the target, `{(i, j) => f}`, or a scalar. */
function entriesBetween(session: Session, target: ModuleValue, columns: number | undefined, given: Value): PolyMatrix {
  const [{ ring }, rows] = [target, generatorCount(target)];
  const empty = rows === 0 && isCollection(given) && given.items.length === 0;
  if (empty || (given.kind === 'number' && given.value === 0n)) return PolyMatrix.zero(ring, rows, columns ?? 0);
  const entries = isElement(given)
    ? PolyMatrix.identity(ring, rows).scale(elementIn(ring, given))
    : isCollection(given) && isVectors(given)
      ? vectorsAsMap(given.items, target).map.matrix
      : fromRows(session, given, ring).matrix;
  if (entries.rowCount === rows && entries.columnCount === (columns ?? entries.columnCount)) return entries;
  throw new Refusal(
    `The entries have the wrong shape: they are ${entries.rowCount} by ${entries.columnCount}, but the map needs ` +
      `${rows} by ${columns ?? entries.columnCount}, with a row for each generator of the target, which comes first.`,
  );
}

/** A map that is written between sheaves is one of their modules. */
function asEnd(session: Session, value: Value): ModuleValue {
  const end = asModule(value);
  if (end.kind === 'module') return end;
  session.notes.add('map(F, G, ..) of two sheaves is a map of their modules. For the map of sheaves, write sheaf f.');
  return moduleValue('module', end.module());
}

function mapOfModules({ session, options }: Call, first: Value, second: Value, given: Value): Value {
  const target = asEnd(session, first);
  const { ring } = target;
  const source = second.kind === 'nothing' || second.kind === 'number' ? undefined : asEnd(session, second);
  if (source && source.ring !== ring) throw differentRings(ring, source.ring);
  const count = second.kind === 'number' ? asSmallInteger(second, 'the rank', 0) : source && generatorCount(source);
  const matrix = entriesBetween(session, target, count, given);
  const to = presented(target);
  const from = source ? presented(source) : matrixMap(matrix, to.degrees).source;
  const map = withDegreeNote(session, mapBetween(to, from, matrix), to.degrees);
  const value = withEnds(map, target, source);
  if (!source) return value;
  const typed = { target: to, source: from, matrix };
  const declared = options.get('Degree')?.value();
  const own = given.kind === 'matrix' && given.ring === ring ? degreeOfMap(given.map) : ring.zeroDegree;
  const degree = declared ? asDegree(session.limits, declared, ring) : isElement(given) ? degreeOfMap(typed) : own;
  return { ...value, typed: { map: typed, degree } };
}

function map(call: Call, [first, second, third]: readonly Value[]): Value {
  if (!second) return asMatrix(first);
  if (first.kind === 'ring' && second.kind === 'ring') {
    return unlessIllDefined(() => ({
      ...mapOfRings(call.session, first.ring, second.ring, third),
      hasDegreeMap: call.options.has('DegreeMap'),
    }));
  }
  if (!third) throw new Refusal('A map of modules needs its entries, as in map(F, G, {{x, y}}). See also inducedMap.');
  return unlessIllDefined(() => mapOfModules(call, first, second, third));
}

/** Without a map, that of the identity of the free module around both. */
function inducedMap(_: Call, values: readonly Value[]): Value {
  const [target, source] = asModules(values.slice(0, 2));
  const [N, M] = [target.module(), source.module()];
  const given = values[2] && asMatrix(values[2]);
  if (given && given.ring !== target.ring) throw differentRings(target.ring, given.ring);
  const around = { ambient: freeAround(M) };
  const f = given ? asSubquotientMap(given) : { target: around, source: around, matrix: generatorsOf(around) };
  requireSameModule(freeAround(N), freeAround(f.target), 'the free modules around the target and that of the map');
  requireSameModule(freeAround(M), freeAround(f.source), 'the free modules around the source and that of the map');
  const { matrix } = mapBetween(presented(target), presented(source), inducedMatrix(N, M, f));
  return mapValue(target, source, matrix);
}

/** The module around a submodule, or a map followed by the inclusion of its target in that. */
function around(value: Value): Value {
  if (value.kind === 'vector')
    return vectorValue(asModule(around(value.of)), inAmbient(value.of.module(), value.column));
  if (value.kind !== 'matrix') return moduleValue(asModule(value).kind, asModule(value).module().ambient);
  const target = targetOf(value);
  return mapValue(asModule(around(target)), sourceOf(value), inAmbient(target.module(), value.map.matrix));
}

/** The free module on the generators, or the matrix of a map between those. */
function cover(value: Value): Value {
  if (value.kind !== 'matrix') return sourceOf(coverOf(asModule(value)));
  const [target, source] = [value.map.target, value.map.source].map(({ ring, degrees }) => freeModule(ring, degrees));
  return matrixValue({ target, source, matrix: value.map.matrix });
}

export const mapFunctions = {
  map: { arity: [1, 3], options: ['Degree', 'DegreeMap', 'DegreeLift'], run: map },
  inducedMap: { arity: [2, 3], options: ['Degree'], run: inducedMap },
  source: unary((value) => (value.kind === 'ring map' ? ringValue(value.source) : sourceOf(asMatrix(value)))),
  target: unary((value) => (value.kind === 'ring map' ? ringValue(value.ring) : targetOf(asMatrix(value)))),
  inverse: unary((value) => inverseOf(asMatrix(value))),
  super: unary(around),
  cover: unary(cover),
  coverMap: unary((value) => coverOf(asModule(value))),
  relations: unary((value) => {
    const { degrees, relations } = asModule(value).module().ambient;
    return matrixValue(matrixMap(relations, degrees));
  }),
  coimage: unary((value, session) => {
    if (value.kind === 'ring map') return quotientOf(session, kernelOfRingMap(value));
    const source = sourceOf(asMatrix(value));
    return moduleValue(source.kind, moduloSubmodule(source.module(), kernelValue(session, asMatrix(value)).module()));
  }),
  modulo: binary((first, second, session) => {
    const { map: f } = asMatrix(first);
    const target = second.kind === 'nothing' ? f.target : cokernel(mapIn(f.target.ring, asMatrix(second))).ambient;
    requireSameModule(freeAround({ ambient: target }), f.target, 'the targets of the two matrices');
    return matrixValue(generatorMap(kernel({ ...gradedMap(session, f), target })));
  }),
} satisfies Record<string, Builtin>;
