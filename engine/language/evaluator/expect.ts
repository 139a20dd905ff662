import type { Field } from '../../field/field.ts';
import type { Degree } from '../../ring/grading.ts';
import type { Ring } from '../../ring/ring.ts';
import { formatPolynomial } from '../../ring/text.ts';
import { Refusal } from '../../support/errors.ts';
import { checkLimit, type Limits } from '../../support/limits.ts';
import type { OptionValue } from './core-values.ts';
import {
  describe,
  integerRing,
  isCollection,
  isField,
  ringName,
  type IdealValue,
  type MatrixValue,
  type Value,
} from './values.ts';

/** Degrees and counts stay well within 32 bits. */
const LARGEST_SMALL = 1_000_000_000;

/** The refusal of a value of the wrong kind. For a name with no value, that is the cause. */
export function mismatch(expected: string, value: Value): Refusal {
  if (value.kind === 'symbol') return value.unknown();
  if (value.kind === 'ill-defined map') return new Refusal(value.cause);
  return new Refusal(
    `Expected ${expected}, got ${describe(value)}.${value.kind === 'list' && !value.of ? '' : adviceOn(value)}`,
  );
}

export function adviceOn(value: Value): string {
  if (value.kind === 'ZZ') return ' The coefficients must form a field, such as QQ or ZZ/32003.';
  if (value.kind === 'ill-defined map') return ` ${value.cause}`;
  if (value.kind === 'list' && value.of) return ' Put the argument of summands in brackets, or pick a summand with #.';
  if (value.kind === 'list') return ' If it belongs to a function, put both in brackets, as in (matrix{{x}})^2.';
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

export function asRingOrIntegers(value: Value): Ring {
  return value.kind === 'ZZ' ? integerRing : asRing(value);
}

export function requireField(ring: Ring): Ring {
  if (ring !== integerRing) return ring;
  throw new Refusal(
    'A matrix or an ideal of integers alone lies over ZZ, and the coefficients must form a field. ' +
      'Name the ring, as in matrix(QQ, {{..}}) or matrix(R, {{..}}).',
  );
}

export function asIdeal(value: Value): IdealValue {
  if (value.kind === 'ideal') return value;
  throw mismatch('an ideal', value);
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
  if (isField(ring) && degree.length === 0) return ring.zeroDegree;
  if (degree.length === rank) return degree;
  const example = rank === 1 ? '1' : `{${ring.heft.map(() => 1)}}`;
  throw new Refusal(
    `A degree of this ring has length ${rank}, as in ${example}, but this has length ${degree.length}.`,
  );
}

/** A position among `count` things, counted from 0, or if it is negative from the end. */
export function asIndex(value: Value, count: number): number {
  const index = asSmallInteger(value, 'an index');
  if (index >= -count && index < count) return index < 0 ? index + count : index;
  throw new Refusal(`The index ${index} is out of range: there are ${count}, counted from 0.`);
}

/** The position of a variable of the ring. */
export function asVariable(ring: Ring, value: Value): number {
  const name = value.kind === 'polynomial' ? formatPolynomial(value.ring, value.value) : undefined;
  const v = value.kind === 'polynomial' && value.variable !== undefined ? value.ring.names[value.variable] : name;
  if (v === undefined || !ring.names.includes(v)) throw mismatch(`a variable of ${ringName(ring)}`, value);
  return ring.names.indexOf(v);
}

/** An option that is true or false. */
export function flag(options: ReadonlyMap<string, OptionValue>, name: string, otherwise: boolean): boolean {
  const value = options.get(name)?.value();
  if (!value) return otherwise;
  if (value.kind !== 'boolean') throw mismatch(`true or false as ${name}`, value);
  return value.value;
}

/** The option `Variables` of a function: some variables of the ring, or their positions. */
export function asVariables(limits: Limits, ring: Ring, listed: Value): number[] {
  return asItems(limits, listed, 'Variables').map((item) =>
    item.kind === 'number' ? asIndex(item, ring.names.length) : asVariable(ring, item),
  );
}
