import { numerator, rationals } from '../../field/rationals.ts';
import { Refusal } from '../../support/errors.ts';
import type { Runtime } from '../builtins/builtin.ts';
import { compareTexts } from '../display/text-order.ts';
import { booleanValue, listValue } from '../evaluator/core-values.ts';
import { mathEquals } from '../evaluator/equality.ts';
import { commonRing, elementIn } from '../evaluator/promotion.ts';
import { describe, integerValue, isCollection, isElement, isModule, type Value } from '../evaluator/values.ts';
import { hasItems, itemsOf, known, like, ofList, ofWhole, type CoreFunction } from './function.ts';
import { keyOf } from './keys.ts';

const comparedAsWritten = ['string', 'boolean', 'symbol', 'infinity', 'net', 'table', 'type', 'nothing'];

function isExtended(value: Value): boolean {
  return value.kind === 'number' || value.kind === 'infinity';
}

/** `==`. As in Macaulay2, values of unlike kinds are neither equal nor unequal. */
export function areEqual(runtime: Runtime, left: Value, right: Value): boolean {
  const [a, b] = [known(left), known(right)];
  runtime.session.step();
  if (isExtended(a) && isExtended(b)) return compare(runtime, a, b) === 0;
  if (a.kind === b.kind && comparedAsWritten.includes(a.kind)) return keyOf(a) === keyOf(b);
  if (a.kind === b.kind && hasItems(a)) {
    const [these, those] = [itemsOf(a), itemsOf(b)];
    return these.length === those.length && these.every((item, k) => areEqual(runtime, item, those[k]));
  }
  const answer = mathEquals(runtime.session, a, b);
  if (answer !== undefined) return answer;
  const advice = [a, b].some(({ kind }) => kind === 'nothing') ? ' A question that is undecided gives null.' : '';
  throw new Refusal(
    `== does not compare ${describe(a)} with ${describe(b)}.${advice} To ask if they are the same, use ===.`,
  );
}

/** Negative if the first is less. Lists are ordered lexicographically, and modules by rank and then by degrees. */
export function compare(runtime: Runtime, left: Value, right: Value): number {
  const [a, b] = [known(left), known(right)];
  runtime.session.step();
  if (a.kind === 'number' && b.kind === 'number') return Math.sign(Number(numerator(rationals.sub(a.value, b.value))));
  if (isExtended(a) && isExtended(b))
    return (a.kind === 'infinity' ? a.sign : 0) - (b.kind === 'infinity' ? b.sign : 0);
  if (a.kind === 'string' && b.kind === 'string') return compareTexts(a.text, b.text);
  if (a.kind === 'symbol' && b.kind === 'symbol') return compareTexts(a.name, b.name);
  if (a.kind === 'boolean' && b.kind === 'boolean') return Number(a.value) - Number(b.value);
  if (isCollection(a) && isCollection(b)) {
    for (let k = 0; k < Math.min(a.items.length, b.items.length); k++) {
      const order = compare(runtime, a.items[k], b.items[k]);
      if (order !== 0) return order;
    }
    return a.items.length - b.items.length;
  }
  if (isElement(a) && isElement(b)) return comparePolynomials(a, b);
  if (isModule(a) && isModule(b)) return compare(runtime, sortKey(runtime, a), sortKey(runtime, b));
  throw new Refusal(`There is no order between ${describe(a)} and ${describe(b)}. Sort by a key, as in sort(L, rank).`);
}

function sortKey(runtime: Runtime, value: Value): Value {
  if (!isModule(value)) return value;
  const module = runtime.call('module', value);
  return listValue([runtime.call('rank', value), runtime.call('degrees', module)]);
}

function comparePolynomials(a: Value, b: Value): number {
  const ring = commonRing([a, b]);
  const [f, g] = [elementIn(ring, a), elementIn(ring, b)];
  for (let t = 0; t < Math.min(f.monomials.length, g.monomials.length); t++) {
    const order = ring.monomials.compare(f.monomials[t], g.monomials[t]);
    if (order !== 0) return order;
  }
  return f.monomials.length - g.monomials.length;
}

function sorter(sign: number): CoreFunction {
  return {
    arity: [0, Infinity],
    run({ runtime, argument }, values) {
      const [list, f] = values.length === 2 && values[1].kind === 'function' ? values : [argument];
      if (!hasItems(list)) return undefined;
      const keyed = itemsOf(list).map((item) => ({ item, key: sortKey(runtime, f ? runtime.apply(f, item) : item) }));
      keyed.sort((a, b) => sign * compare(runtime, a.key, b.key));
      return like(
        list,
        keyed.map(({ item }) => item),
      );
    },
  };
}

function positionOfBest(runtime: Runtime, items: readonly Value[], sign: number): number {
  return items.reduce((best, item, k) => (sign * compare(runtime, item, items[best]) > 0 ? k : best), 0);
}

function best(sign: 1 | -1): CoreFunction {
  const ofNone: Value = { kind: 'infinity', sign: sign > 0 ? -1 : 1 };
  return ofWhole((value, runtime) => {
    if (!hasItems(value)) return isExtended(value) ? value : undefined;
    return itemsOf(value)[positionOfBest(runtime, itemsOf(value), sign)] ?? ofNone;
  });
}

function bestPosition(sign: number): CoreFunction {
  return ofList((items, _, runtime) => {
    if (items.length === 0) throw new Refusal('The list is empty, so no item of it is the least or the greatest.');
    return integerValue(positionOfBest(runtime, items, sign));
  });
}

export const orderFunctions = {
  sort: sorter(1),
  rsort: sorter(-1),
  max: best(1),
  min: best(-1),
  maxPosition: bestPosition(1),
  minPosition: bestPosition(-1),
  same: ofList((items, _, runtime) =>
    booleanValue(items.every((item, k) => k === 0 || areEqual(runtime, items[k - 1], item))),
  ),
} satisfies Record<string, CoreFunction>;
