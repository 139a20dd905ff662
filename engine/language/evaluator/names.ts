import { rationals } from '../../field/rationals.ts';
import { canonicalName } from '../builtins/index.ts';
import { typeNames } from '../words/types.ts';
import { booleanValue } from './core-values.ts';
import { asSmallInteger } from './expect.ts';
import { indexedName } from './ranges.ts';
import { fieldRing, NOTHING, type Value } from './values.ts';

const constants = new Map<string, Value>([
  ['ZZ', { kind: 'ZZ' }],
  ['QQ', { kind: 'ring', ring: fieldRing(rationals) }],
  ['OO', { kind: 'OO' }],
  ['id', { kind: 'id' }],
  ['null', NOTHING],
  ['true', booleanValue(true)],
  ['false', booleanValue(false)],
  ['infinity', { kind: 'infinity', sign: 1 }],
  ['stdio', { kind: 'file', name: 'stdio' }],
  ['stderr', { kind: 'file', name: 'stderr' }],
  ['endl', { kind: 'string', text: '\n' }],
  ['newline', { kind: 'string', text: '\n' }],
  ['flush', { kind: 'string', text: '' }],
  ...typeNames.map((name): [string, Value] => [name, { kind: 'type', name }]),
]);

export function functionNamed(word: string): Value | undefined {
  const name = canonicalName(word);
  return name === undefined ? undefined : { kind: 'function', name };
}

/** The meaning of a name to which the script has assigned nothing. */
export function predefined(name: string): Value | undefined {
  return constants.get(name) ?? functionNamed(name);
}

export function subscriptedName(stem: string, index: Value): string {
  const items = index.kind === 'sequence' && index.items.length > 0 ? index.items : [index];
  return indexedName(
    stem,
    items.map((item) => asSmallInteger(item, 'a subscript')),
  );
}

export function isVariable(value: Value): boolean {
  return value.kind === 'symbol' || (value.kind === 'polynomial' && value.variable !== undefined);
}
