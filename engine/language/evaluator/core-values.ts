import type { Refusal } from '../../support/errors.ts';
import type { ValueTable } from '../core/table.ts';
import type { Net } from '../display/net.ts';
import type { ModuleValue, Value } from './values.ts';

/** A name with no value. It may still become the name of a variable. */
export interface SymbolValue {
  readonly kind: 'symbol';
  readonly name: string;
  /** Set if the name itself is meant, as in `symbol x`. Any other symbol that is used as a value is a mistake. */
  readonly isQuoted?: boolean;
  unknown(): Refusal;
}

/** `key => value`. Most options are passed over, so a fault in the value shows only if it is read. */
export interface OptionValue {
  readonly kind: 'option';
  /** The name on the left, or nothing if the key is written otherwise. */
  readonly name: string;
  readonly key: Value;
  value(): Value;
  /** The value, with its names taken as new ones. */
  declared(): Value;
}

export interface BooleanValue {
  readonly kind: 'boolean';
  readonly value: boolean;
}

export interface InfinityValue {
  readonly kind: 'infinity';
  readonly sign: 1 | -1;
}

export interface ListValue {
  readonly kind: 'list' | 'sequence';
  readonly items: readonly Value[];
  /** For a list of summands, what they are the summands of. Reading `items` may then start the decomposition. */
  readonly of?: ModuleValue;
  readonly isVertical?: boolean;
}

export interface FunctionValue {
  readonly kind: 'function';
  readonly name: string;
  /** The `i` of `Ext^i`. */
  readonly superscript?: Value;
  /** Missing for a function of the language, which is found by its name. */
  readonly body?: (argument: Value) => Value;
}

export interface TableValue {
  readonly kind: 'table';
  readonly type: 'HashTable' | 'MutableHashTable' | 'OptionTable' | 'Tally' | 'Set';
  readonly table: ValueTable;
}

/** The values that any programming language has. */
export type CoreValue =
  | SymbolValue
  | OptionValue
  | BooleanValue
  | InfinityValue
  | ListValue
  | FunctionValue
  | TableValue
  | { readonly kind: 'array' | 'mutable list'; readonly entries: Value[] }
  | { readonly kind: 'string'; readonly text: string }
  | { readonly kind: 'net'; readonly net: Net }
  | { readonly kind: 'type'; readonly name: string }
  | { readonly kind: 'file'; readonly name: 'stdio' | 'stderr' }
  | { readonly kind: 'nothing' };

const coreKinds = new Set<Value['kind']>([
  ...(['symbol', 'option', 'boolean', 'infinity', 'list', 'sequence', 'function', 'table', 'array'] as const),
  ...(['mutable list', 'string', 'net', 'type', 'file', 'nothing'] as const),
]);

export function isCore(value: Value): value is CoreValue {
  return coreKinds.has(value.kind);
}

export function booleanValue(value: boolean): BooleanValue {
  return { kind: 'boolean', value };
}

/** `null` stands for an answer that is not known. */
export function answerValue(value: boolean | null): Value {
  return value === null ? { kind: 'nothing' } : booleanValue(value);
}

export function listValue(items: readonly Value[]): Value {
  return { kind: 'list', items };
}

export function sequenceValue(items: readonly Value[]): Value {
  return { kind: 'sequence', items };
}

export function stringValue(text: string): Value {
  return { kind: 'string', text };
}

/** The arguments that a function gets when it is applied to this. */
export function argumentsOf(argument: Value): readonly Value[] {
  return argument.kind === 'sequence' ? argument.items : [argument];
}

export function describeCore(value: CoreValue): string {
  if (value.kind === 'function') return value.name ? `the function ${value.name}` : 'a function';
  if ('items' in value) return value.of ? 'a list of summands' : `a ${value.kind} of length ${value.items.length}`;
  if (value.kind === 'type') return `the type ${value.name}`;
  if (value.kind === 'nothing') return 'null';
  const noun = value.kind === 'table' ? value.type : value.kind;
  return `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}
