import { Refusal } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import { asIndex, asInteger, mismatch } from './expect.ts';
import type { Session } from './session.ts';
import { integerValue, isCollection, type Value } from './values.ts';

/** Macaulay2's order of the names of one letter. */
const alphabet = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

export function indexedName(stem: string, indices: readonly number[]): string {
  return indices.length === 1 && indices[0] >= 0 ? `${stem}_${indices[0]}` : `${stem}_(${indices.join()})`;
}

/** The name of a symbol or of a variable. */
export function nameOf(value: Value): string {
  if (value.kind === 'symbol') return value.name;
  if (value.kind === 'polynomial' && value.variable !== undefined) return value.ring.names[value.variable];
  throw mismatch('the name of a variable, such as x or x_1', value);
}

/** `vars(0..3)`. */
export function letterNames(session: Session, positions: readonly Value[]): Value {
  const items = positions.map((position): Value => {
    const name = alphabet[asIndex(position, alphabet.length)];
    return { kind: 'symbol', name, unknown: () => new Refusal(session.unknown(name)) };
  });
  return { kind: 'sequence', items };
}

export function repeated(session: Session, count: Value, item: Value): Value {
  const length = Math.max(0, Number(asInteger(count, 'the number of copies')));
  session.check('list', length, 'The length of this list');
  return { kind: 'sequence', items: new Array<Value>(length).fill(item) };
}

/** `first..last` for integers, lists of integers and names. `named` gives the value of a name. */
export function rangeOf(session: Session, first: Value, last: Value, named: (name: string) => Value): Value[] {
  if (first.kind === 'number' || last.kind === 'number') {
    const [from, to] = [first, last].map((end) => asInteger(end, 'the end of a range'));
    return box(session, [0], [Number(to - from)]).map(([step]) => integerValue(from + BigInt(step)));
  }
  if (isCollection(first) && isCollection(last) && first.items.length === last.items.length) {
    const [from, to] = [first, last].map(({ items }) =>
      items.map((end) => Number(asInteger(end, 'the end of a range'))),
    );
    return box(session, from, to).map((point) => ({ kind: first.kind, items: point.map(integerValue) }));
  }
  return namesBetween(session, nameOf(first), nameOf(last)).map(named);
}

function namesBetween(session: Session, first: string, last: string): string[] {
  const [from, to] = [first, last].map(splitName);
  if (from.indices.length === to.indices.length) {
    const stems = stemsBetween(session, from.stem, to.stem);
    const points = box(session, [0, ...from.indices], [stems.length - 1, ...to.indices]);
    const names = points.map(([k, ...indices]) => (indices.length > 0 ? indexedName(stems[k], indices) : stems[k]));
    if (names.length > 0) return names;
  }
  throw new Refusal(`There is no range from ${first} to ${last}. Write a..d or x_0..x_5, or list the names.`);
}

function splitName(name: string): { stem: string; indices: number[] } {
  const [stem, subscript = ''] = name.split('_');
  return { stem, indices: (subscript.match(/-?\d+/g) ?? []).map(Number) };
}

/** `a..d`, or `x1..x4`. */
function stemsBetween(session: Session, first: string, last: string): string[] {
  if (first === last) return [first];
  const [from, to] = [first, last].map((stem) => (stem.length === 1 ? alphabet.indexOf(stem) : -1));
  if (from >= 0 && to >= 0) return [...alphabet.slice(from, to + 1)];
  const [low, high] = [first, last].map((stem) => /^(\D+)(0|[1-9]\d{0,8})$/.exec(stem));
  if (!low || !high || low[1] !== high[1]) return [];
  return box(session, [Number(low[2])], [Number(high[2])]).map(([index]) => `${low[1]}${index}`);
}

/** The integer points between two corners, in lexicographic order. */
function box(session: Session, from: readonly number[], to: readonly number[]): number[][] {
  const sides = from.map((low, axis) => Math.max(0, to[axis] - low + 1));
  if (sides.includes(0)) return [];
  const count = sides.reduce((total, side) => total * side, 1);
  session.check('list', count * Math.ceil(sides.length / 4), 'The length of this range');
  return range(0, count).map((number) => {
    const point = [...from];
    for (let axis = sides.length - 1, rest = number; axis >= 0; rest = Math.floor(rest / sides[axis--])) {
      point[axis] += rest % sides[axis];
    }
    return point;
  });
}
