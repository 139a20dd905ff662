import { transposeMap, type Homomorphism } from '../../module/homomorphism.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import { Refusal } from '../../support/errors.ts';
import { structureSheaf } from '../builtins/sheaves.ts';
import { substituted } from '../builtins/substitution.ts';
import { asIndex, asItems, asSmallInteger } from './expect.ts';
import { identityOn } from './matrix-arithmetic.ts';
import { asModule, isFree, moduleValue, presented } from './modules.ts';
import { elementIn } from './promotion.ts';
import type { Session } from './session.ts';
import {
  isCollection,
  isField,
  matrixValue,
  polynomialValue,
  variableValue,
  type MatrixValue,
  type Value,
} from './values.ts';

/** `left_right`, where that is not the name of a variable. */
export function subscript(session: Session, left: Value, right: Value): Value | undefined {
  switch (left.kind) {
    case 'number':
      return right.kind === 'ring' ? polynomialValue(right.ring, elementIn(right.ring, left)) : undefined;
    case 'polynomial':
      return right.kind === 'ring' ? substituted(session, left, right.ring) : undefined;
    case 'OO':
      return structureSheaf(right);
    case 'id':
      return matrixValue(identityOn(presented(asModule(right))));
    case 'maps':
      return matrixValue(left.differential(asSmallInteger(right, 'the number of a map', 1)));
    case 'resolution': {
      const index = asSmallInteger(right, 'the number of a term', 0);
      return moduleValue('module', index === 0 ? left.differential(1).target : left.differential(index).source);
    }
    case 'matrix':
      return partOfMatrix(session, left, right);
    default: {
      const all = parts(left);
      return all && isCollection(all) ? all.items[asIndex(right, all.items.length)] : undefined;
    }
  }
}

/** The items of a list, the variables of a ring, or the generators of a field or an ideal. */
export function parts(value: Value): Value | undefined {
  if (isCollection(value)) return value;
  if (value.kind === 'ideal')
    return { kind: 'list', items: value.generators.map((f) => polynomialValue(value.ring, f)) };
  if (value.kind !== 'ring') return undefined;
  const { ring } = value;
  const items = isField(ring)
    ? ring.field.generators.slice(-1).map((generator) => polynomialValue(ring, ring.constant(generator.value)))
    : ring.names.map((_, index) => variableValue(ring, index));
  return { kind: 'list', items };
}

export function member(left: Value, key: Value): Value | undefined {
  if (left.kind !== 'resolution') return undefined;
  if (key.kind === 'symbol' && key.name === 'dd') return { ...left, kind: 'maps' };
  throw new Refusal('The maps of a resolution C are C.dd_1, C.dd_2 and so on, and it has no other member.');
}

function partOfMatrix(session: Session, { ring, map }: MatrixValue, index: Value): Value {
  if (index.kind === 'list') return matrixValue(selectColumns(session, map, index));
  if (index.kind !== 'sequence' || index.items.length !== 2) {
    throw new Refusal('A part of a matrix is an entry A_(0,1), some columns A_{0,1} or some rows A^{0,1}.');
  }
  const { matrix } = map;
  return polynomialValue(
    ring,
    matrix.get(asIndex(index.items[0], matrix.rowCount), asIndex(index.items[1], matrix.columnCount)),
  );
}

function selectColumns(session: Session, { target, source, matrix }: Homomorphism, list: Value): Homomorphism {
  const indices = asItems(session.limits, list, 'the indices').map((item) => asIndex(item, matrix.columnCount));
  session.check('entries', indices.length * matrix.rowCount, 'The number of entries of this matrix');
  return { target, source: selectGenerators(source, indices), matrix: matrix.selectColumns(indices) };
}

export function selectRows(session: Session, { map }: MatrixValue, list: Value): Value {
  return matrixValue(transposeMap(selectColumns(session, transposeMap(map), list)));
}

function selectGenerators(module: Presentation, indices: readonly number[]): Presentation {
  if (!isFree(module)) throw new Refusal('Rows and columns can be chosen only from a map of free modules.');
  return freeModule(
    module.ring,
    indices.map((index) => module.degrees[index]),
  );
}
