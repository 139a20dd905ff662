import { degreeOfMap, mapBetween, matrixMap, requireSameModule } from '../../../module/homomorphism.ts';
import { freeModule } from '../../../module/presentation.ts';
import { freeAround } from '../../../module/submodules.ts';
import { inAmbient, inducedMatrix } from '../../../module/subquotient-maps.ts';
import { cokernel, generatorMap, generatorsOf, kernelOfMap, moduloSubmodule } from '../../../module/subquotient.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { Refusal } from '../../../support/errors.ts';
import { range } from '../../../support/lists.ts';
import { listValue, sequenceValue } from '../../evaluator/core-values.ts';
import { asDegree, asIndex, asMatrix, asSmallInteger, mismatch } from '../../evaluator/expect.ts';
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
import { checkShape } from '../../evaluator/matrix-arithmetic.ts';
import { degreesOfValue } from '../../evaluator/measures.ts';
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
import { quotientOf } from '../../evaluator/quotient-rings.ts';
import type { Session } from '../../evaluator/session.ts';
import {
  integerValue,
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
/** The entries of a map: rows, a matrix, columns as elements of the target, or a scalar. */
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

/** A function of the row and the column, or a list such as `{(0, 1) => x}`, as rows. Anything else stays as it is. */
function asRows({ session, runtime }: Call, given: Value, rows: number, columns: number | undefined): Value {
  const pairs = given.kind === 'list' && given.items[0]?.kind === 'option' ? given.items : undefined;
  if (given.kind !== 'function' && !pairs) return given;
  if (columns === undefined) throw new Refusal('These entries do not tell the number of columns. Give the source.');
  if (rows * columns === 0) return integerValue(0);
  checkShape(session, rows, columns);
  const at = (i: number, j: number): Value =>
    pairs ? integerValue(0) : runtime.apply(given, sequenceValue([i, j].map(integerValue)));
  const table = range(0, rows).map((i) => range(0, columns).map((j) => at(i, j)));
  for (const pair of pairs ?? []) {
    if (pair.kind !== 'option' || pair.key.kind !== 'sequence' || pair.key.items.length !== 2) {
      throw mismatch('an entry such as (0, 1) => x', pair);
    }
    table[asIndex(pair.key.items[0], rows)][asIndex(pair.key.items[1], columns)] = pair.value();
  }
  return listValue(table.map(listValue));
}

function mapOfModules(call: Call, first: Value, second: Value, given: Value): Value {
  const { session, options } = call;
  const target = asEnd(session, first);
  const { ring } = target;
  const source = second.kind === 'nothing' || second.kind === 'number' ? undefined : asEnd(session, second);
  if (source && source.ring !== ring) throw differentRings(ring, source.ring);
  const count = second.kind === 'number' ? asSmallInteger(second, 'the rank', 0) : source && generatorCount(source);
  const matrix = entriesBetween(session, target, count, asRows(call, given, generatorCount(target), count));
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
  if (value.kind !== 'matrix')
    return moduleValue('module', freeModule(asModule(value).ring, degreesOfValue(asModule(value))));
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
    return matrixValue(generatorMap(kernelOfMap({ ...gradedMap(session, f), target })));
  }),
} satisfies Record<string, Builtin>;
