import type { Field } from '../../field/field.ts';
import type { Degree } from '../../ring/grading.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { checkLimit, type Limits } from '../../support/limits.ts';
import { describe, isCollection, isField, type MatrixValue, type Value } from './values.ts';

/** Degrees and counts stay well within 32 bits. */
const LARGEST_SMALL = 1_000_000_000;

/** The refusal of a value of the wrong kind. For a name with no value, that is the cause. */
export function mismatch(expected: string, value: Value): Refusal {
  if (value.kind === 'symbol') return value.unknown();
  return new Refusal(`Expected ${expected}, got ${describe(value)}.${value.kind === 'list' ? '' : adviceOn(value)}`);
}

export function adviceOn(value: Value): string {
  if (value.kind === 'ZZ') return ' The coefficients must form a field, such as QQ or ZZ/32003.';
  if (value.kind === 'list') return ' If it belongs to a function, put both in brackets, as in (matrix{{x}})^2.';
  if (value.kind === 'decomposition') return ' Apply summands last.';
  return value.kind === 'function' ? ` Give ${value.name} its argument, in brackets if need be.` : '';
}

export function asInteger(value: Value, what: string): bigint {
  if (value.kind === 'number' && typeof value.value === 'bigint') return value.value;
  throw mismatch(`an integer as ${what}`, value);
}

export function asSmallInteger(value: Value, what: string, least = -LARGEST_SMALL): number {
  const integer = Number(asInteger(value, what));
  if (integer < least) throw new Refusal(`Expected at least ${least} as ${what}, got ${integer}.`);
  if (integer > LARGEST_SMALL) throw new Refusal(`This number is too large as ${what}: the limit is 10^9.`);
  return integer;
}

export function asRing(value: Value): Ring {
  if (value.kind === 'ring') return value.ring;
  throw mismatch('a ring', value);
}

export function asField(value: Value): Field {
  if (value.kind === 'ring' && isField(value.ring)) return value.ring.field;
  throw mismatch('a field such as QQ, ZZ/7 or GF 49', value);
}

export function asMatrix(value: Value): MatrixValue {
  if (value.kind === 'matrix') return value;
  throw mismatch('a matrix', value);
}

/** The items of a list, with the sequences among them spliced in: `{2:0, 1..2}` has four. */
export function asItems(limits: Limits, value: Value, what: string): readonly Value[] {
  if (!isCollection(value)) throw mismatch(`a list in braces as ${what}`, value);
  if (!value.items.some((item) => item.kind === 'sequence')) return value.items;
  return flattened(limits, value.items, (item) => item.kind === 'sequence');
}

/** The values with the lists and sequences among them opened, at any depth. */
export function flattened(
  limits: Limits,
  values: readonly Value[],
  opens: (value: Value) => boolean = isCollection,
): Value[] {
  const leaves: Value[] = [];
  let seen = 0;
  const visit = (value: Value): void => {
    if (!isCollection(value) || !opens(value)) return void leaves.push(value);
    checkLimit(limits, 'list', (seen += value.items.length), 'The length of this list');
    value.items.forEach(visit);
  };
  values.forEach(visit);
  return leaves;
}

/** An integer or a list of integers. */
export function asVector(limits: Limits, value: Value): Degree {
  const items = isCollection(value) ? asItems(limits, value, 'a degree') : [value];
  return items.map((item) => asSmallInteger(item, 'a degree'));
}

export function asDegree(limits: Limits, value: Value, ring: Ring): Degree {
  const degree = asVector(limits, value);
  const rank = ring.heft.length;
  if (degree.length === rank) return degree;
  const example = rank === 1 ? '1' : `{${ring.heft.map(() => 1)}}`;
  throw new Refusal(
    `A degree of this ring has length ${rank}, as in ${example}, but this has length ${degree.length}.`,
  );
}

/** A position among `count` things, counted from 0. */
export function asIndex(value: Value, count: number): number {
  const index = asSmallInteger(value, 'an index', 0);
  if (index < count) return index;
  throw new Refusal(`The index ${index} is out of range: there are ${count}, counted from 0.`);
}
