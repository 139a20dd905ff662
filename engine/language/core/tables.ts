import { Refusal } from '../../support/errors.ts';
import type { Runtime } from '../builtins/builtin.ts';
import { booleanValue, listValue, sequenceValue, type TableValue } from '../evaluator/core-values.ts';
import { asInteger, mismatch } from '../evaluator/expect.ts';
import type { BettiValue } from '../evaluator/invariant-values.ts';
import { integerValue, isCollection, NOTHING, type Value } from '../evaluator/values.ts';
import { asBoolean, checkLength, hasItems, itemsOf, known, ofWhole, taking, type CoreFunction } from './function.ts';
import { keyOf } from './keys.ts';
import { ValueTable } from './table.ts';

type Pair = readonly [Value, Value];

export function tableValue(type: TableValue['type'], pairs: Iterable<Pair> = []): TableValue {
  const table = new ValueTable(keyOf);
  for (const [key, value] of pairs) table.set(key, value);
  return { kind: 'table', type, table };
}

/** With the keys (step, degree, weight). */
export function bettiTally({ numbers }: BettiValue): TableValue {
  return tableValue(
    'Tally',
    numbers.map(({ step, degree, weight, count }) => [
      sequenceValue([integerValue(step), listValue(degree.map(integerValue)), integerValue(weight)]),
      integerValue(count),
    ]),
  );
}

function asTable(value: Value): TableValue {
  if (value.kind === 'table') return value;
  if (value.kind === 'Betti table') return bettiTally(value);
  throw mismatch('a hash table, a tally or a set', value);
}

/** The pairs of a table, or of a list of `key => value`. */
export function pairsIn(value: Value): Pair[] {
  if (value.kind === 'table') return value.table.pairs();
  return itemsOf(value).flatMap((item): Pair[] => {
    if (item.kind === 'option') return [[item.key, known(item.value())]];
    if (isCollection(item) && item.items.length === 2) return [[item.items[0], item.items[1]]];
    if (item.kind === 'nothing') return [];
    throw mismatch('a pair such as 1 => 2', item);
  });
}

export function countIn({ table }: TableValue, key: Value): bigint {
  return asInteger(table.get(key) ?? integerValue(0), 'a count');
}

/** Counts that are not positive are dropped. A set counts each key once. */
export function countingTable(type: 'Tally' | 'Set', counts: Iterable<readonly [Value, bigint]>): TableValue {
  const sums = tableValue(type);
  for (const [key, count] of counts) sums.table.set(key, integerValue(countIn(sums, known(key)) + count));
  for (const key of sums.table.keys()) {
    if (countIn(sums, key) <= 0n) sums.table.delete(key);
    else if (type === 'Set') sums.table.set(key, integerValue(1));
  }
  return sums;
}

export function tallyOf(type: 'Tally' | 'Set', items: readonly Value[]): TableValue {
  return countingTable(
    type,
    items.map((item) => [item, 1n]),
  );
}

function elementsOf(runtime: Runtime, tally: TableValue): Value[] {
  const keys = tally.table.keys();
  const counts = keys.map((key) => Number(countIn(tally, key)));
  checkLength(
    runtime,
    counts.reduce((a, b) => a + b, 0),
  );
  return keys.flatMap((key, k) => new Array<Value>(counts[k]).fill(key));
}

function mapped(change: (pair: Pair, f: (value: Value) => Value) => Pair | undefined): CoreFunction {
  return taking(2, 2, ([given, f], runtime) => {
    const { type, table } = asTable(given);
    const pairs = table.pairs().map((pair) => change(pair, (value) => runtime.apply(f, value)));
    const changed = tableValue(
      type,
      pairs.filter((pair) => pair !== undefined),
    );
    if (changed.table.size < pairs.filter(Boolean).length) throw new Refusal('Two of the new keys are the same.');
    return changed;
  });
}

export const tableFunctions = {
  hashTable: ofWhole((pairs) => tableValue('HashTable', pairsIn(pairs))),
  tally: ofWhole((items) => tallyOf('Tally', itemsOf(items))),
  set: ofWhole((items) => tallyOf('Set', itemsOf(items))),
  keys: ofWhole((table) => listValue(asTable(table).table.keys())),
  values: ofWhole((table) => listValue(pairsIn(asTable(table)).map(([, value]) => value))),
  pairs: ofWhole((value) => {
    const pairs =
      value.kind === 'table' || value.kind === 'Betti table'
        ? asTable(value).table.pairs()
        : itemsOf(value).map((item, k) => [integerValue(k), item]);
    return listValue(pairs.map(sequenceValue));
  }),
  elements: ofWhole((tally, runtime) => listValue(elementsOf(runtime, asTable(tally)))),
  commonest: ofWhole((value) => {
    const tally = value.kind === 'table' ? value : tallyOf('Tally', itemsOf(value));
    const keys = tally.table.keys();
    const most = keys.reduce((best, key) => (countIn(tally, key) > best ? countIn(tally, key) : best), 0n);
    return listValue(keys.filter((key) => countIn(tally, key) === most));
  }),
  partition: taking(2, 2, ([f, list], runtime) => {
    const parts = tableValue('HashTable');
    for (const item of itemsOf(list)) {
      const key = runtime.apply(f, item);
      const part = parts.table.get(key);
      if (part) (itemsOf(part) as Value[]).push(item);
      else parts.table.set(key, listValue([item]));
    }
    return parts;
  }),
  applyKeys: mapped(([key, value], f) => [f(key), value]),
  applyValues: mapped(([key, value], f) => [key, f(value)]),
  applyPairs: mapped((pair, f) => pairsIn(listValue([f(sequenceValue(pair))]))[0]),
  selectKeys: mapped((pair, f) => (asBoolean(f(pair[0])) ? pair : undefined)),
  selectValues: mapped((pair, f) => (asBoolean(f(pair[1])) ? pair : undefined)),
  selectPairs: mapped((pair, f) => (asBoolean(f(sequenceValue(pair))) ? pair : undefined)),
  scanPairs: taking(2, 2, ([table, f], runtime) => {
    for (const pair of pairsIn(asTable(table))) runtime.apply(f, sequenceValue(pair));
    return NOTHING;
  }),
  merge: taking(3, 3, ([first, second, f], runtime) => {
    const merged = tableValue(asTable(first).type, pairsIn(first));
    for (const [key, value] of pairsIn(asTable(second))) {
      const earlier = merged.table.get(key);
      merged.table.set(key, earlier ? runtime.apply(f, sequenceValue([earlier, value])) : value);
    }
    return merged;
  }),
  remove: taking(2, 2, ([holder, key]) => {
    if (holder.kind !== 'table' || holder.type !== 'MutableHashTable') throw mismatch('a MutableHashTable', holder);
    const old = holder.table.get(key);
    holder.table.delete(key);
    return old ?? NOTHING;
  }),
  isSubset: taking(2, 2, ([part, whole]) => {
    if (!hasItems(part) || !hasItems(whole)) return undefined;
    const keys = new Set(itemsOf(whole).map(keyOf));
    return booleanValue(itemsOf(part).every((item) => keys.has(keyOf(item))));
  }),
} satisfies Record<string, CoreFunction>;
