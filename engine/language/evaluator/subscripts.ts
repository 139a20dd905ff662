import { matrixMap, exchangeRowsAndColumns, type Homomorphism } from '../../module/homomorphism.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import { generatorMap } from '../../module/subquotient.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { range, sumOf } from '../../support/lists.ts';
import { coefficientOf } from '../builtins/polynomials/coefficient.ts';
import { structureSheaf } from '../builtins/sheaves.ts';
import { substituted } from '../builtins/substitution.ts';
import { tableValue } from '../core/tables.ts';
import { termOf } from './complexes.ts';
import { componentMap } from './components.ts';
import { listValue, type SymbolValue } from './core-values.ts';
import { asIndex, asInteger, asItems, asSmallInteger, asVector, mismatch } from './expect.ts';
import { powersOf } from './invariant-values.ts';
import { coverOf, identityOf, pruningMaps, withEnds } from './maps.ts';
import { asModule, generatorCount, isFree, moduleValue } from './modules.ts';
import { entryAt } from './mutable-matrix.ts';
import { elementIn } from './promotion.ts';
import type { Session } from './session.ts';
import {
  elementValue,
  integerValue,
  isCollection,
  isField,
  matrixValue,
  ownVariableCount,
  polynomialValue,
  ringName,
  variableValue,
  type MatrixValue,
  type Value,
} from './values.ts';
import { columnVector, vectorEntries, vectorValue } from './vectors.ts';

/** `left_right`, where that is not the name of a variable. */
export function subscript(session: Session, left: Value, right: Value): Value | undefined {
  switch (left.kind) {
    case 'number':
      if (right.kind === 'module' && left.value === 0n) {
        return vectorValue(right, PolyMatrix.zero(right.ring, generatorCount(right), 1));
      }
      if (right.kind === 'ZZ') return integerValue(asInteger(left, 'an element of ZZ'));
      return right.kind === 'ring' ? polynomialValue(right.ring, elementIn(right.ring, left)) : undefined;
    case 'polynomial':
      if (right.kind === 'polynomial') return coefficientOf(right, left);
      return right.kind === 'ring' ? substituted(session, left, right.ring) : undefined;
    case 'OO':
      return structureSheaf(right);
    case 'id':
      return identityOf(asModule(right));
    case 'maps':
      return matrixValue(left.differential(asSmallInteger(right, 'the number of a map')));
    case 'resolution':
      return moduleValue('module', termOf(left, asSmallInteger(right, 'the number of a term')));
    case 'matrix':
      return partOfMatrix(session, left, right);
    case 'mutable matrix':
      return entryAt(left, right);
    case 'sheaf':
      return right.kind === 'array' ? componentMap('_', left, right.entries) : undefined;
    case 'Betti table': {
      if (right.kind !== 'sequence' || right.items.length !== 3) throw mismatch('an index such as (1, {2}, 2)', right);
      const [step, degree] = [asSmallInteger(right.items[0], 'the step'), asVector(session.limits, right.items[1])];
      return integerValue(left.numbers.find((n) => n.step === step && String(n.degree) === String(degree))?.count ?? 0);
    }
    case 'module':
      if (right.kind === 'array') return componentMap('_', left, right.entries);
      return right.kind === 'sequence' ? undefined : partOfMatrix(session, coverOf(left), right);
    case 'ring':
      return partOfRing(session, left.ring, right);
    case 'ideal':
      return right.kind === 'list' ? subscript(session, asModule(left), right) : itemOf(session, left, right);
    default:
      return itemOf(session, left, right);
  }
}

function itemOf(session: Session, value: Value, index: Value): Value | undefined {
  const items = value.kind === 'vector' ? vectorEntries(value) : value.kind === 'factorisation' && powersOf(value);
  const all = items ? listValue(items) : listedParts(value);
  if (!all || !isCollection(all)) return undefined;
  const at = (position: Value): Value => all.items[asIndex(position, all.items.length)];
  return index.kind === 'list' ? listValue(asItems(session.limits, index, 'the indices').map(at)) : at(index);
}

/** The items of a list, the variables of a ring, or the generators of a field, an ideal or a module. */
export function listedParts(value: Value): Value | undefined {
  if (isCollection(value)) return value;
  if (value.kind === 'ideal') return listValue(value.generators.map((f) => elementValue(value.ring, f)));
  if (value.kind === 'module') {
    const cover = coverOf(value);
    return listValue(range(0, generatorCount(value)).map((j) => columnVector(cover, j)));
  }
  if (value.kind !== 'ring') return undefined;
  const { ring } = value;
  return listValue(
    isField(ring)
      ? ring.field.generators.slice(-1).map((generator) => polynomialValue(ring, ring.constant(generator.value)))
      : range(0, ownVariableCount(ring)).map((index) => variableValue(ring, index)),
  );
}

/** A variable by its position or its name, or a monomial by its exponents. */
function partOfRing(session: Session, ring: Ring, index: Value): Value | undefined {
  if (isField(ring)) return itemOf(session, { kind: 'ring', ring }, index);
  if (index.kind === 'string') {
    if (!ring.names.includes(index.text)) throw new Refusal(`${ringName(ring)} has no variable named ${index.text}.`);
    return variableValue(ring, ring.names.indexOf(index.text));
  }
  if (index.kind !== 'list') return variableValue(ring, asIndex(index, ring.names.length));
  const given = asItems(session.limits, index, 'the exponents').map((item) => asSmallInteger(item, 'an exponent', 0));
  if (given.length > ring.names.length)
    throw new Refusal(`There are more exponents than the ${ring.names.length} variables.`);
  session.check('exponent', sumOf(given, Number), 'The degree of this monomial');
  return polynomialValue(
    ring,
    ring.term(ring.monomials.fromExponents(ring.names.map((_, v) => given[v] ?? 0)), ring.field.one),
  );
}

export function member(left: Value, key: Value): Value | undefined {
  const name = key.kind === 'symbol' ? key.name : undefined;
  if (left.kind === 'ring map' && name === 'matrix')
    return matrixValue(matrixMap(PolyMatrix.fromRows(left.ring, [left.images])));
  if (left.kind === 'module' && (name === 'generators' || name === 'relations')) {
    const M = left.module();
    return matrixValue(name === 'generators' ? generatorMap(M) : matrixMap(M.ambient.relations, M.ambient.degrees));
  }
  const pruningMap = left.kind === 'module' && name === 'cache' && pruningMaps.get(left.module);
  if (pruningMap)
    return tableValue('HashTable', [[{ ...key, name: 'pruningMap', isQuoted: true } as SymbolValue, pruningMap()]]);
  if (left.kind !== 'resolution') return undefined;
  if (name === 'dd') return { ...left, kind: 'maps' };
  throw new Refusal('The maps of a resolution C are C.dd_1, C.dd_2 and so on, and it has no other member.');
}

function partOfMatrix(session: Session, value: MatrixValue, index: Value): Value {
  const { matrix } = value.map;
  if (index.kind === 'list') return withEnds(selectColumns(session, value.map, index), value.ends?.target);
  if (index.kind === 'number') return columnVector(value, asIndex(index, matrix.columnCount));
  if (index.kind !== 'sequence' || index.items.length !== 2) {
    throw new Refusal(
      'A part of a matrix is an entry A_(0,1), a column A_0, some columns A_{0,1} or some rows A^{0,1}.',
    );
  }
  const [row, column] = [asIndex(index.items[0], matrix.rowCount), asIndex(index.items[1], matrix.columnCount)];
  return elementValue(value.ring, matrix.get(row, column));
}

export function selectColumns(session: Session, { target, source, matrix }: Homomorphism, list: Value): Homomorphism {
  const indices = asItems(session.limits, list, 'the indices').map((item) => asIndex(item, matrix.columnCount));
  session.check('entries', indices.length * matrix.rowCount, 'The number of entries of this matrix');
  return { target, source: selectGenerators(source, indices), matrix: matrix.selectColumns(indices) };
}

export function selectRows(session: Session, { map }: MatrixValue, list: Value): Value {
  return matrixValue(exchangeRowsAndColumns(selectColumns(session, exchangeRowsAndColumns(map), list)));
}

function selectGenerators(module: Presentation, indices: readonly number[]): Presentation {
  if (!isFree(module)) throw new Refusal('Rows and columns can be chosen only from a map of free modules.');
  return freeModule(
    module.ring,
    indices.map((index) => module.degrees[index]),
  );
}
