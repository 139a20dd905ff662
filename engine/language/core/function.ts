import { range } from '../../support/lists.ts';
import type { Builtin, Call, Runtime } from '../builtins/builtin.ts';
import { listValue, sequenceValue, stringValue } from '../evaluator/core-values.ts';
import { asSmallInteger, mismatch } from '../evaluator/expect.ts';
import { powersOf } from '../evaluator/invariant-values.ts';
import type { Session } from '../evaluator/session.ts';
import { integerValue, isCollection, NOTHING, type Value } from '../evaluator/values.ts';
import type { Span } from '../syntax/source.ts';

/** Without `options`, an argument such as `1 => 2` is a value like any other. */
export interface CoreFunction extends Pick<Builtin, 'arity' | 'options'> {
  /** Gives nothing for arguments that are left to the mathematical function of the same name. */
  run(call: Call, values: readonly Value[]): Value | undefined;
}

/** A function of so many arguments. */
export function taking(
  least: number,
  most: number,
  run: (values: readonly Value[], runtime: Runtime) => Value | undefined,
): CoreFunction {
  return { arity: [least, most], run: ({ runtime }, values) => run(values, runtime) };
}

/** A function of one value, which may be a sequence: `first(1, 2)` is 1. */
export function ofWhole(run: (value: Value, runtime: Runtime) => Value | undefined): CoreFunction {
  return { arity: [0, Infinity], run: ({ argument, runtime }) => run(known(argument), runtime) };
}

/** A function of one list. Any other value is left to the mathematics. */
export function ofList(
  run: (items: readonly Value[], list: Value, runtime: Runtime) => Value | undefined,
): CoreFunction {
  return ofWhole((value, runtime) => (hasItems(value) ? run(itemsOf(value), value, runtime) : undefined));
}

/** The value, unless it is a name that has none. */
export function known(value: Value): Value {
  if (value.kind === 'symbol' && !value.isQuoted) throw value.unknown();
  return value;
}

export function hasItems(value: Value): boolean {
  return (
    isCollection(value) || ['array', 'mutable list', 'string', 'factorisation'].includes(value.kind) || isSet(value)
  );
}

function isSet(value: Value): boolean {
  return value.kind === 'table' && value.type === 'Set';
}

export function itemsOf(value: Value): readonly Value[] {
  if (isCollection(value)) return value.items;
  if (value.kind === 'array' || value.kind === 'mutable list') return value.entries;
  if (value.kind === 'factorisation') return powersOf(value);
  if (value.kind === 'string') return [...value.text].map(stringValue);
  if (value.kind === 'table' && isSet(value)) return value.table.keys();
  throw mismatch('a list', value);
}

/** The same, and 0, ..., n - 1 for a number n. */
export function itemsOrRange(session: Session, value: Value): readonly Value[] {
  if (value.kind !== 'number') return itemsOf(value);
  const count = Math.max(0, asSmallInteger(value, 'the number of items'));
  session.check('list', count, 'The length of this range');
  return range(0, count).map(integerValue);
}

/** The items in a list of the same sort as the model. */
export function like(model: Value, items: readonly Value[]): Value {
  if (model.kind === 'array' || model.kind === 'mutable list') return { kind: model.kind, entries: [...items] };
  if (model.kind === 'list' && model.isVertical) return { kind: 'list', items, isVertical: true };
  return model.kind === 'sequence' || model.kind === 'string' ? sequenceValue(items) : listValue(items);
}

/** Refuses a list before it is built. */
export function checkLength({ session }: Runtime, length: number): void {
  session.check('list', length, 'The length of this list');
}

export function asBoolean(value: Value): boolean {
  if (value.kind === 'boolean') return value.value;
  throw mismatch(
    value.kind === 'nothing' ? 'true or false (a question that is undecided gives null)' : 'true or false',
    value,
  );
}

export function asText(value: Value): string {
  if (value.kind === 'string') return value.text;
  throw mismatch('a string', value);
}

/** A function as a test of one value. */
export function asTest(runtime: Runtime, f: Value): (value: Value) => boolean {
  return (value) => asBoolean(runtime.apply(f, value));
}

/** `return`, `break` or `continue`, on its way out. It is no `Error`, which would record a stack. */
export class Jump {
  readonly word: string;
  readonly value: Value | undefined;
  readonly span: Span;

  constructor(word: string, value: Value | undefined, span: Span) {
    this.word = word;
    this.value = value;
    this.span = span;
  }
}

/** The value of a loop, or that of the `break` that ends it. */
export function untilBreak(work: () => Value, otherwise: () => Value = () => NOTHING): Value {
  try {
    return work();
  } catch (error) {
    if (error instanceof Jump && error.word === 'break') return error.value ?? otherwise();
    throw error;
  }
}
