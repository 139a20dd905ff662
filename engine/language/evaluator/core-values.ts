import type { Refusal } from '../../support/errors.ts';
import type { FunctionName } from '../vocabulary.ts';
import type { ModuleValue, Value } from './values.ts';

/** A name with no value. It may still become the name of a variable. */
export interface SymbolValue {
  readonly kind: 'symbol';
  readonly name: string;
  unknown(): Refusal;
}

/** The value is left unread, because most options are passed over. */
export interface OptionValue {
  readonly kind: 'option';
  readonly name: string;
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

/** The values that any programming language has. */
export type CoreValue =
  | SymbolValue
  | OptionValue
  | BooleanValue
  | InfinityValue
  | { readonly kind: 'list' | 'sequence'; readonly items: readonly Value[] }
  | { readonly kind: 'string'; readonly text: string }
  | { readonly kind: 'function'; readonly name: FunctionName; readonly superscript?: Value }
  | { readonly kind: 'decomposition'; readonly of: ModuleValue }
  | { readonly kind: 'nothing' };

const coreKinds = new Set(
  'symbol option boolean infinity list sequence string function decomposition nothing'.split(' '),
);

export function isCore(value: Value): value is CoreValue {
  return coreKinds.has(value.kind);
}

export function booleanValue(value: boolean): BooleanValue {
  return { kind: 'boolean', value };
}

export function listValue(items: readonly Value[]): Value {
  return { kind: 'list', items };
}

export function describeCore(value: CoreValue): string {
  if (value.kind === 'function') return `the function ${value.name}`;
  if ('items' in value) return `a ${value.kind} of length ${value.items.length}`;
  if (value.kind === 'decomposition') return 'a list of summands';
  return value.kind === 'nothing' ? value.kind : `${/^[aeiou]/.test(value.kind) ? 'an' : 'a'} ${value.kind}`;
}
