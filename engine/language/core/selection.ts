import { range } from '../../support/lists.ts';
import { binomial } from '../../support/subsets.ts';
import type { Runtime } from '../builtins/builtin.ts';
import { listValue } from '../evaluator/core-values.ts';
import { asSmallInteger } from '../evaluator/expect.ts';
import { integerValue, type Value } from '../evaluator/values.ts';
import { checkLength, itemsOrRange, taking, type CoreFunction } from './function.ts';

/** The subsets of size k of 0, ..., n - 1, ordered by their largest elements as in Macaulay2. */
function* colexSubsets(n: number, k: number): Generator<number[]> {
  for (const chosen = range(0, k); k <= n;) {
    yield [...chosen];
    const place = chosen.findIndex((value, at) => value + 1 < (chosen[at + 1] ?? n));
    if (place < 0) return;
    chosen[place]++;
    for (let at = 0; at < place; at++) chosen[at] = at;
  }
}

function* orderings(items: readonly Value[]): Generator<Value[]> {
  if (items.length === 0) yield [];
  for (let k = 0; k < items.length; k++) for (const rest of orderings(items.toSpliced(k, 1))) yield [items[k], ...rest];
}

/** The partitions of n into parts of at most `largest`, the largest first. */
function* partitionsOf(n: number, largest: number): Generator<number[]> {
  if (n === 0) yield [];
  for (let part = Math.min(n, largest); part > 0; part--)
    for (const rest of partitionsOf(n - part, part)) yield [part, ...rest];
}

function* compositionsOf(length: number, total: number): Generator<number[]> {
  if (length === 0 && total === 0) yield [];
  for (let last = length === 1 ? total : 0; length > 0 && last <= total; last++) {
    for (const rest of compositionsOf(length - 1, total - last)) yield [...rest, last];
  }
}

/** The limit bounds the items of all the lists together, ten to a list. */
function collected<T>(runtime: Runtime, lists: Iterable<readonly T[]>, item: (value: T) => Value): Value {
  const all: Value[] = [];
  let size = 0;
  for (const list of lists) {
    checkLength(runtime, (size += Math.max(1, list.length / 10)));
    all.push(listValue(list.map((value) => item(value))));
  }
  return listValue(all);
}

/** The generators above recurse once for each part. */
function asSize(runtime: Runtime, value: Value, what: string): number {
  const size = asSmallInteger(value, what, 0);
  runtime.session.check('variables', size, `The size of ${what}`);
  return size;
}

export const selectionFunctions = {
  subsets: taking(1, 2, ([list, size], runtime) => {
    const items = itemsOrRange(runtime.session, list);
    const n = items.length;
    const k = size && asSmallInteger(size, 'the size of the subsets', 0);
    checkLength(runtime, k === undefined ? 2 ** n : binomial(n, k));
    const chosen =
      k === undefined
        ? range(0, 2 ** n).map((bits) => range(0, n).filter((at) => (bits >> at) & 1))
        : colexSubsets(n, k);
    return collected(runtime, chosen, (at) => items[at]);
  }),
  permutations: taking(1, 1, ([list], runtime) => {
    const items = itemsOrRange(runtime.session, list);
    checkLength(
      runtime,
      items.reduce((count, _, k) => count * (k + 1), 1),
    );
    return collected(runtime, orderings(items), (item) => item);
  }),
  partitions: taking(1, 2, ([n, largest = n], runtime) =>
    collected(
      runtime,
      partitionsOf(asSize(runtime, n, 'the number'), asSmallInteger(largest, 'the largest part')),
      integerValue,
    ),
  ),
  compositions: taking(2, 2, ([length, total], runtime) =>
    collected(
      runtime,
      compositionsOf(asSize(runtime, length, 'a composition'), asSmallInteger(total, 'the sum', 0)),
      integerValue,
    ),
  ),
} satisfies Record<string, CoreFunction>;
