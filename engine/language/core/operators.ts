import { Refusal } from '../../support/errors.ts';
import type { Runtime } from '../builtins/builtin.ts';
import { beside, stacked } from '../display/net.ts';
import { netOf, netValue } from '../display/print.ts';
import {
  argumentsOf,
  booleanValue,
  listValue,
  sequenceValue,
  stringValue,
  type TableValue,
} from '../evaluator/core-values.ts';
import { negate, sumOfElements } from '../evaluator/arithmetic.ts';
import { mismatch } from '../evaluator/expect.ts';
import type { Session } from '../evaluator/session.ts';
import { integerValue, isCollection, isElement, type Value } from '../evaluator/values.ts';
import { asBoolean, checkLength, hasItems, itemsOf, known, like } from './function.ts';
import { keyOf } from './keys.ts';
import { withOptions } from './methods.ts';
import { functionValue } from './logic.ts';
import { factorial } from './numbers.ts';
import { areEqual, compare } from './order.ts';
import { countOf, entryOf, requireEntry } from './parts.ts';
import { countingTable, countIn, tallyOf } from './tables.ts';

/** An operator gives nothing for operands that are left to the mathematics. */
type CoreOperator = (runtime: Runtime, left: Value, right: Value) => Value | undefined;

const ordering =
  (holds: (order: number) => boolean): CoreOperator =>
  (runtime, left, right) =>
    booleanValue(holds(compare(runtime, left, right)));

const isCallable = (value: Value): boolean => value.kind === 'function' || value.kind === 'ring map';
const isCounts = (value: Value): value is TableValue =>
  value.kind === 'table' && (value.type === 'Tally' || value.type === 'Set');
const isSame = (left: Value, right: Value): boolean => keyOf(known(left)) === keyOf(known(right));

function mapOver(runtime: Runtime, list: Value, f: Value): Value | undefined {
  if (!isCallable(f)) return undefined;
  if (!isCounts(list))
    return hasItems(list)
      ? like(
          list,
          itemsOf(list).map((item) => runtime.apply(f, item)),
        )
      : undefined;
  return countingTable(
    list.type as 'Set',
    list.table.keys().map((key) => [runtime.apply(f, key), countIn(list, key)]),
  );
}

function entrywise(operator: string): CoreOperator {
  return (runtime, left, right) => {
    if (left.kind !== 'list' || right.kind !== 'list') return undefined;
    const [a, b] = [left.items, right.items];
    if (a.length !== b.length)
      throw new Refusal(`These lists have the lengths ${a.length} and ${b.length}. To join them, use |.`);
    return listValue(a.map((item, k) => runtime.operate(operator, item, b[k])));
  };
}

function additive(operator: '+' | '-'): CoreOperator {
  const sign = operator === '+' ? 1 : -1;
  return (runtime, left, right) => {
    if (isElement(left) && isElement(right)) {
      const { session } = runtime;
      return session.tracked([left, right], () => sumOfElements(session, [left, sign > 0 ? right : negate(right)]));
    }
    if (left.kind === 'infinity' && right.kind === 'number') return left;
    if (left.kind === 'number' && right.kind === 'infinity') return { ...right, sign: right.sign * sign > 0 ? 1 : -1 };
    if (operator === '-' && left.kind === 'list' && isCounts(right)) {
      return listValue(left.items.filter((item) => !right.table.get(item)));
    }
    if (!isCounts(left) || !(isCounts(right) || right.kind === 'list'))
      return entrywise(operator)(runtime, left, right);
    const other = right.kind === 'list' ? tallyOf('Tally', right.items) : (right as TableValue);
    const terms = (tally: TableValue, factor: number): [Value, bigint][] =>
      tally.table.keys().map((key) => [key, BigInt(factor) * countIn(tally, key)]);
    return countingTable(left.type as 'Set', [...terms(left, 1), ...terms(other, sign)]);
  };
}

function multiply(runtime: Runtime, left: Value, right: Value): Value | undefined {
  if (isElement(left) && right.kind === 'list')
    return listValue(right.items.map((item) => runtime.operate('*', left, item)));
  if (left.kind === 'list' && isElement(right)) return multiply(runtime, right, left);
  if (!isCounts(left) || !isCounts(right) || left.type !== 'Set') return undefined;
  return tallyOf(
    'Set',
    left.table.keys().filter((key) => right.table.get(key)),
  );
}

function divide(runtime: Runtime, left: Value, right: Value): Value | undefined {
  if (left.kind !== 'list' || !isElement(right)) return mapOver(runtime, left, right);
  return listValue(left.items.map((item) => runtime.operate('/', item, right)));
}

function cartesian(runtime: Runtime, left: Value, right: Value): Value | undefined {
  if (left.kind !== 'list' || right.kind !== 'list') return undefined;
  checkLength(runtime, left.items.length * right.items.length);
  return listValue(left.items.flatMap((a) => right.items.map((b) => sequenceValue([a, b]))));
}

/** `f_x y` is `f(x, y)`, and `T_key` is 0 for a key that a tally lacks. */
function subscript(runtime: Runtime, left: Value, right: Value): Value | undefined {
  if (left.kind === 'function') {
    return functionValue((argument) =>
      runtime.apply(left, sequenceValue([...argumentsOf(right), ...argumentsOf(argument)])),
    );
  }
  if (isCounts(left)) return integerValue(countIn(left, right));
  return ['string', 'array'].includes(left.kind) ? requireEntry(runtime.session, left, right) : undefined;
}

function write({ session }: Runtime, file: Value, value: Value): Value {
  if (file.kind !== 'file') throw mismatch('stdio or stderr before <<, since a script cannot reach other files', file);
  session.audience.write(value.kind === 'string' ? value.text : netOf(session, value), file.name);
  return file;
}

const coreOperators = new Map<string, CoreOperator>([
  ['==', (runtime, left, right) => booleanValue(areEqual(runtime, left, right))],
  ['!=', (runtime, left, right) => booleanValue(!areEqual(runtime, left, right))],
  ['===', (_, left, right) => booleanValue(isSame(left, right))],
  ['=!=', (_, left, right) => booleanValue(!isSame(left, right))],
  ['<', ordering((order) => order < 0)],
  ['<=', ordering((order) => order <= 0)],
  ['>', ordering((order) => order > 0)],
  ['>=', ordering((order) => order >= 0)],
  ['xor', (_, left, right) => booleanValue(asBoolean(left) !== asBoolean(right))],
  ['# of', (_, holder) => integerValue(countOf(holder))],
  ['#', ({ session }, holder, key) => requireEntry(session, holder, key)],
  ['#?', (_, holder, key) => booleanValue(entryOf(holder, key) !== undefined)],
  ['.', ({ session }, holder, key) => (holder.kind === 'table' ? requireEntry(session, holder, key) : undefined)],
  ['.?', (_, holder, key) => (holder.kind === 'table' ? booleanValue(!!holder.table.get(key)) : undefined)],
  ['!', ({ session }, n) => factorial(session, n)],
  [
    '@@',
    (runtime, f, g) =>
      isCallable(f) && isCallable(g) ? functionValue((x) => runtime.apply(f, runtime.apply(g, x))) : undefined,
  ],
  ['\\', (runtime, f, list) => mapOver(runtime, list, f)],
  ['>>', withOptions],
  ['//', (runtime, value, f) => (f.kind === 'function' ? runtime.apply(f, value) : undefined)],
  ['\\\\', (runtime, f, value) => (isCallable(f) ? runtime.apply(f, value) : undefined)],
  ['/', divide],
  ['+', additive('+')],
  ['-', additive('-')],
  ['*', multiply],
  ['**', cartesian],
  ['_', subscript],
  ['<<', write],
]);

export function operateOnCore(runtime: Runtime, operator: string, left: Value, right: Value): Value | undefined {
  return coreOperators.get(operator)?.(runtime, left, right);
}

/** Strings and nets side by side with `|`, or one above another with `||`. */
export function joinTexts(session: Session, operator: string, operands: readonly Value[]): Value | undefined {
  const isText = ({ kind }: Value): boolean => kind === 'string' || kind === 'net';
  if (operator === '++' || !operands.some(isText)) return undefined;
  const stray = operands.find(
    (value) => !isText(value) && (value.kind !== 'number' || typeof value.value !== 'bigint'),
  );
  if (stray) throw mismatch(`a string${isCollection(stray) || isElement(stray) ? ' (toString makes one)' : ''}`, stray);
  if (operator === '|' && operands.every(({ kind }) => kind !== 'net')) {
    const texts = operands.map((value) => (value.kind === 'string' ? value.text : keyOf(value)));
    session.check(
      'size',
      texts.reduce((total, text) => total + text.length, 0),
      'The length of this string',
    );
    return stringValue(texts.join(''));
  }
  return netValue(session, (operator === '|' ? beside : stacked)(operands.map((value) => netOf(session, value))));
}
