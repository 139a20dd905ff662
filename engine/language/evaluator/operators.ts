import { submoduleSum } from '../../module/submodules.ts';
import { idealTimes, includes, moduloIdeal, moduloSubmodule } from '../../module/subquotient.ts';
import { idealSum } from '../../ring/ideal.ts';
import { hasSigns, parityOf } from '../../ring/skew.ts';
import { Refusal } from '../../support/errors.ts';
import { integersModulo } from '../builtins/fields.ts';
import { multiplyIdeals, raiseIdeal } from '../builtins/ideals.ts';
import { tensorComplex } from '../builtins/maps/complexes.ts';
import { modulePower, sumOfModuleValues, tensorModules, tensorPower } from '../builtins/modules.ts';
import { composeRingMaps } from '../builtins/ring-maps.ts';
import { tensorRings } from '../builtins/rings.ts';
import { sheafOf } from '../builtins/sheaves.ts';
import { colonOf } from '../builtins/submodules.ts';
import { imageUnder, promoted } from '../builtins/substitution.ts';
import { multipleOfDivisor, operateOnToric } from '../builtins/toric/meanings.ts';
import { divideElements, multiplyElements, negate, raiseElement, reciprocal } from './arithmetic.ts';
import { componentMap } from './components.ts';
import { divideWithRemainder } from './division.ts';
import { adviceOn, mismatch } from './expect.ts';
import { idealIn } from './ideals.ts';
import { addInvariants, multiplyInvariants } from './invariant-values.ts';
import { identityOf, withEnds } from './maps.ts';
import { addMatrices, joinMatrices, matrixPower, multiplyMatrices, tensorMatrices } from './matrix-arithmetic.ts';
import { asModule, asModules, checkGenerators, generatorCount, moduleValue } from './modules.ts';
import { commonRing, elementIn } from './promotion.ts';
import { quotientOf } from './quotient-rings.ts';
import { repeated } from './ranges.ts';
import type { Session } from './session.ts';
import { member, listedParts, selectRows, subscript } from './subscripts.ts';
import { describe, idealValue, integerRing, isCollection, isElement, isModule, type Value } from './values.ts';
import { addVectors, isVectors, submoduleGenerated, timesVector, vectorValue } from './vectors.ts';

/** An operator gives nothing for operands that it does not apply to. */
type Operator = (session: Session, left: Value, right: Value) => Value | undefined;

const isMatrixLike = (value: Value): boolean => value.kind === 'matrix' || isElement(value);
const isIdealLike = (value: Value): boolean => value.kind === 'ideal' || isElement(value);
const isModuleLike = (value: Value): boolean => isModule(value) || value.kind === 'ideal';

function add(session: Session, left: Value, right: Value): Value | undefined {
  if (isMatrixLike(left) && isMatrixLike(right)) return addMatrices(left, right);
  if (left.kind === 'vector') return right.kind === 'number' && right.value === 0n ? left : addVectors(left, right);
  if (right.kind === 'vector' && left.kind === 'number') return add(session, right, left);
  if (isModule(left) && isModule(right)) {
    const [first, second] = asModules([left, right]);
    checkGenerators(session, generatorCount(first) + generatorCount(second), 'this sum');
    return moduleValue(first.kind, submoduleSum(first.module(), second.module()));
  }
  if (isIdealLike(left) && isIdealLike(right)) {
    const [first, second] = [left, right].map((value) => idealIn(session, commonRing([left, right]), value));
    checkGenerators(session, first.generators.length + second.generators.length, 'this ideal');
    return idealValue(idealSum(first, second));
  }
  return addInvariants(left, right, 1n);
}

function subtract(session: Session, left: Value, right: Value): Value | undefined {
  const fits = (isMatrixLike(left) && isMatrixLike(right)) || right.kind === 'vector';
  return fits ? add(session, left, negative(right)) : addInvariants(left, right, -1n);
}

function multiply(session: Session, left: Value, right: Value): Value | undefined {
  if (isElement(left) && isElement(right)) return multiplyElements(session, left, right);
  if (isMatrixLike(left) && isMatrixLike(right)) return multiplyMatrices(session, left, right);
  if (isIdealLike(left) && isIdealLike(right)) return multiplyIdeals(session, left, right);
  if (right.kind === 'vector') return timesVector(session, left, right);
  if (left.kind === 'ring map' && right.kind === 'ring map') return composeRingMaps(session, left, right);
  if (left.kind === 'ideal' && right.kind === 'ring') return promoted(session, left, right.ring);
  if (left.kind === 'ring' && right.kind === 'ideal') return promoted(session, right, left.ring);
  if ((isModule(left) || left.kind === 'vector') && isElement(right)) {
    if (left.kind === 'vector' && hasSigns(left.ring) && parityOf(left.ring, elementIn(left.ring, right)) !== 0) {
      throw new Refusal(
        'Modules over an exterior algebra are left modules. Write this factor on the left, as in a * v.',
      );
    }
    return multiply(session, right, left);
  }
  if (!isIdealLike(left) || !isModule(right)) return multiplyInvariants(left, right);
  const ideal = idealIn(session, right.ring, left);
  checkGenerators(session, ideal.generators.length * generatorCount(right), 'this product');
  return moduleValue(right.kind, idealTimes(ideal, right.module()));
}

function divide(session: Session, left: Value, right: Value): Value | undefined {
  if (left.kind === 'ZZ') return integersModulo(right);
  if (left.kind === 'ring') return quotientOf(session, idealIn(session, left.ring, right));
  if (isElement(left) && isElement(right)) return divideElements(session, left, right);
  if (left.kind === 'matrix' && isElement(right)) {
    return multiplyMatrices(session, left, reciprocal(commonRing([left, right]), right));
  }
  if (!isModuleLike(left)) return undefined;
  if (isVectors(right)) return divide(session, left, submoduleGenerated(session, right));
  if (isModule(right) || (left.kind === 'ideal' && right.kind === 'ideal')) {
    const [module, submodule] = asModules([left, right]);
    const quotient = moduloSubmodule(module.module(), submodule.module());
    if (!includes(module.module(), submodule.module())) {
      session.notes.add('In a quotient M/N, N does not lie in M. As in Macaulay2, it is taken as (M + N)/N.');
    }
    return moduleValue(module.kind, quotient);
  }
  const module = asModule(left);
  const ideal = idealIn(session, module.ring, right);
  checkGenerators(session, ideal.generators.length * generatorCount(module), 'this quotient');
  return moduleValue(module.kind, moduloIdeal(module.module(), ideal));
}

function raise(session: Session, left: Value, right: Value): Value | undefined {
  if (isElement(left)) return raiseElement(session, left, right);
  if (isModule(left) && right.kind === 'array') return componentMap('^', left, right.entries);
  if (left.kind === 'ideal') return raiseIdeal(session, left, right);
  if (left.kind === 'module' && isCollection(right)) {
    throw new Refusal('In Macaulay2, M^{..} is a projection, which is not supported. For twists, write M ** R^{..}.');
  }
  if (left.kind === 'ZZ') return modulePower(session, asModule({ kind: 'ring', ring: integerRing }), right);
  if (left.kind === 'ring' || isModule(left)) return modulePower(session, asModule(left), right);
  if (left.kind === 'matrix')
    return right.kind === 'list' ? selectRows(session, left, right) : matrixPower(session, left, right);
  return left.kind === 'function' && ['Ext', 'sheafExt', 'HH', 'hh'].includes(left.name)
    ? { ...left, superscript: right }
    : undefined;
}

function tensorValues(session: Session, left: Value, right: Value): Value | undefined {
  if (isElement(right) || left.kind === 'number') {
    throw new Refusal('Write a power with ^, as in x^2, and a product with *. The operator ** is the tensor product.');
  }
  if (left.kind === 'ring map') return imageUnder(session, left, right.kind === 'ideal' ? asModule(right) : right);
  if (left.kind === 'resolution' && right.kind === 'module') return tensorComplex(left, right);
  if (left.kind === 'module' && right.kind === 'resolution') return tensorComplex(right, left);
  if (left.kind === 'ring' && right.kind === 'ring') return tensorRings(session, left.ring, right.ring);
  if (right.kind === 'ring') return promoted(session, left.kind === 'ideal' ? asModule(left) : left, right.ring);
  if (left.kind === 'ring') return tensorValues(session, right, left);
  if (isMatrixLike(left) && isMatrixLike(right)) return tensorMatrices(session, left, right);
  if (left.kind === 'matrix' && isModule(right)) return tensorMatrices(session, left, identityOf(right));
  if (isModule(left) && right.kind === 'matrix') return tensorMatrices(session, identityOf(left), right);
  return isModuleLike(left) && isModuleLike(right) ? tensorModules(session, left, right) : undefined;
}

const operators = new Map<string, Operator>([
  ['+', add],
  ['-', subtract],
  ['*', multiply],
  ['/', divide],
  ['//', (session, left, right) => divideWithRemainder(session, '//', left, right)],
  ['%', (session, left, right) => divideWithRemainder(session, '%', left, right)],
  ['^', raise],
  ['**', tensorValues],
  ['^**', (session, left, right) => (isModule(left) ? tensorPower(session, left, right) : undefined)],
  [
    ':',
    (session, left, right) => (isModuleLike(left) ? colonOf(session, left, right) : repeated(session, left, right)),
  ],
  ['_', subscript],
  ['#', (session, left, right) => (isCollection(left) ? subscript(session, left, right) : undefined)],
  ['_*', (_, left) => listedParts(left)],
  ['~', (_, left) => sheafOf(left)],
  ['.', (_, left, right) => member(left, right)],
]);

export function operate(session: Session, operator: string, left: Value, right: Value): Value {
  if (left.kind === 'symbol' && operator !== ':') throw left.unknown();
  const value = operateOnToric(session, operator, left, right) ?? operators.get(operator)?.(session, left, right);
  if (value) return value;
  if (right.kind === 'symbol' && operator !== '.') throw right.unknown();
  const advice = adviceOn(left) || adviceOn(right);
  const operands = operator === '.' || operator === '_*' ? describe(left) : `${describe(left)} and ${describe(right)}`;
  throw new Refusal(`The operator ${operator} does not apply to ${operands}.${advice}`);
}

/** `++`, `|` and `||`, on two operands or more. */
export function operateOnAll(session: Session, operator: string, operands: readonly Value[]): Value {
  const [first] = operands;
  if (operator === '++' && !isMatrixLike(first)) return sumOfModuleValues(session, operands);
  if (operator === '|' && isCollection(first)) {
    const lists = operands.map((operand) => {
      if (isCollection(operand)) return operand.items;
      throw mismatch('a list', operand);
    });
    session.check(
      'list',
      lists.reduce((total, list) => total + list.length, 0),
      'The length of this list',
    );
    return { kind: first.kind, items: lists.flat() };
  }
  if (operands.every((operand) => operand.kind === 'number')) throw mismatch(`matrices around ${operator}`, first);
  return joinMatrices(session, operator, operands);
}

export function negative(value: Value): Value {
  if (isElement(value)) return negate(value);
  if (value.kind === 'divisor') return multipleOfDivisor(-1n, value);
  if (value.kind === 'vector') return vectorValue(value.of, value.column.neg());
  if (value.kind === 'matrix') {
    return withEnds({ ...value.map, matrix: value.map.matrix.neg() }, value.ends?.target, value.ends?.source);
  }
  const ofNumbers = isCollection(value) && value.items.every((item) => isElement(item) || item.kind === 'list');
  if (!ofNumbers) throw mismatch('a number, a polynomial or a matrix after the minus sign', value);
  return { kind: value.kind, items: value.items.map((item) => negative(item)) };
}
