import { rationals } from '../../field/rationals.ts';
import { Refusal } from '../../support/errors.ts';
import type { Runtime } from '../builtins/builtin.ts';
import { listValue } from '../evaluator/core-values.ts';
import { mismatch } from '../evaluator/expect.ts';
import { fieldRing, isField, isToric, type Value } from '../evaluator/values.ts';
import { parentTypes } from '../words/types.ts';
import { itemsOf, known } from './function.ts';
import { pairsIn, tableValue, tallyOf } from './tables.ts';

const typesByKind: Readonly<Record<string, string>> = {
  number: 'Number',
  infinity: 'InfiniteNumber',
  polynomial: 'RingElement',
  sheaf: 'CoherentSheaf',
  variety: 'ProjectiveVariety',
  divisor: 'ToricDivisor',
  ZZ: 'Ring',
  resolution: 'Complex',
  maps: 'ComplexMap',
  'Betti table': 'BettiTally',
  'cohomology table': 'CohomologyTally',
  'Hilbert series': 'Divide',
  'Hilbert polynomial': 'ProjectiveHilbertPolynomial',
  factorisation: 'Product',
  'ill-defined map': 'Matrix',
};

/** The name of the narrowest type that the language has for the value. */
export function typeName(value: Value): string {
  if (value.kind === 'table') return value.type;
  if (isToric(value)) return 'NormalToricVariety';
  if (value.kind === 'ring') {
    const { ring } = value;
    if (!isField(ring)) return ring.equations.length > 0 ? 'QuotientRing' : 'PolynomialRing';
    return ring.field.order === undefined ? 'Ring' : ring.field.extension ? 'GaloisField' : 'QuotientRing';
  }
  return typesByKind[value.kind] ?? value.kind.replace(/(?:^| )(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** As in Macaulay2, the class of an element is its ring. */
export function classOf(value: Value): Value {
  if (value.kind === 'polynomial') return { kind: 'ring', ring: value.ring };
  if (value.kind !== 'number') return { kind: 'type', name: typeName(value) };
  return typeof value.value === 'bigint' ? { kind: 'ZZ' } : { kind: 'ring', ring: fieldRing(rationals) };
}

export function isInstance(value: Value, type: Value): boolean {
  const own = classOf(known(value));
  if (type.kind === 'ZZ') return own.kind === 'ZZ';
  if (type.kind === 'ring') return own.kind === 'ring' && own.ring === type.ring;
  if (type.kind !== 'type') throw mismatch('a type such as List, Module or ZZ', type);
  let name: string | undefined = typeName(value);
  while (name !== undefined && name !== type.name) name = parentTypes[name];
  return name !== undefined || type.name === 'Thing';
}

/** `new MutableHashTable from {..}`. */
export function newValue(runtime: Runtime, type: Value, from: Value = listValue([])): Value {
  if (type.kind === 'function' && type.name === 'VerticalList') return runtime.apply(type, from);
  if (type.kind !== 'type') throw mismatch('a type such as MutableHashTable', type);
  const { name } = type;
  if (name === 'HashTable' || name === 'MutableHashTable' || name === 'OptionTable' || name === 'Tally') {
    return tableValue(name, pairsIn(from));
  }
  if (name === 'Set') return tallyOf(name, itemsOf(from));
  if (name === 'List' || name === 'Sequence')
    return { kind: name === 'List' ? 'list' : 'sequence', items: [...itemsOf(from)] };
  if (name === 'Array' || name === 'MutableList') {
    return { kind: name === 'Array' ? 'array' : 'mutable list', entries: [...itemsOf(from)] };
  }
  throw new Refusal(`A ${name} is not made with new. Only lists and tables are.`);
}
