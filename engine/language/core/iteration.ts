import { Refusal } from '../../support/errors.ts';
import type { Runtime } from '../builtins/builtin.ts';
import { booleanValue, listValue, sequenceValue } from '../evaluator/core-values.ts';
import { asSmallInteger } from '../evaluator/expect.ts';
import { integerValue, NOTHING, type Value } from '../evaluator/values.ts';
import {
  asBoolean,
  asTest,
  checkLength,
  hasItems,
  itemsOf,
  itemsOrRange,
  known,
  like,
  ofWhole,
  taking,
  untilBreak,
  type CoreFunction,
} from './function.ts';
import { tableValue } from './tables.ts';

/** The arguments for a function that runs over one list, over 0, ..., n - 1, or over two lists side by side. */
function turns({ session }: Runtime, [first, second]: readonly Value[]): readonly Value[] {
  if (first.kind === 'table' && first.type !== 'Set') return first.table.pairs().map(sequenceValue);
  const items = itemsOrRange(session, first);
  if (!second) return items;
  const others = itemsOf(second);
  if (items.length !== others.length)
    throw new Refusal(`These lists have the lengths ${items.length} and ${others.length}.`);
  return items.map((item, k) => sequenceValue([item, others[k]]));
}

/** A function of `(L, f)` or `(L, M, f)`. With `least` 1, f may be left out. */
function over(
  least: number,
  run: (items: readonly Value[], f: (item: Value) => Value, list: Value, runtime: Runtime) => Value,
): CoreFunction {
  return {
    arity: [least === 1 ? 0 : least, least === 1 ? Infinity : 3],
    run({ runtime, argument }, values) {
      const f = values.map(known).at(-1);
      if (least > 1 || (f?.kind === 'function' && values.length > 1)) {
        return run(turns(runtime, values.slice(0, -1)), (item) => runtime.apply(f as Value, item), values[0], runtime);
      }
      if (argument.kind === 'table' && argument.type === 'Tally')
        return run(itemsOf(runtime.call('elements', argument)), (item) => item, argument, runtime);
      return hasItems(argument) ? run(itemsOf(argument), (item) => item, argument, runtime) : undefined;
    },
  };
}

function total(operator: string, empty: number): CoreFunction {
  return over(1, (items, f, _, runtime) => {
    const terms = items.map((item) => f(item));
    return terms.length === 0 ? integerValue(empty) : terms.reduce((a, b) => runtime.operate(operator, a, b));
  });
}

/** The partial results of `fold`: from the left if the function comes first, and from the right if it comes last. */
function partialResults(runtime: Runtime, values: readonly Value[]): Value[] {
  const isFromLeft = values[0].kind === 'function';
  const [f, ...rest] = isFromLeft ? values : values.toReversed();
  const listed = itemsOf(rest[rest.length - 1]);
  const items = [...rest.slice(0, -1), ...(isFromLeft ? listed : listed.toReversed())];
  if (items.length === 0)
    throw new Refusal('The list is empty, so there is nothing to start from. Give a first value.');
  let last = items[0];
  return items.map((item, k) =>
    k === 0 ? last : (last = runtime.apply(f, sequenceValue(isFromLeft ? [last, item] : [item, last]))),
  );
}

function select(values: readonly Value[], runtime: Runtime): Value {
  const [list, f] = values.slice(-2);
  const test = asTest(runtime, f);
  if (list.kind === 'table') {
    const tested = (pair: Value[]): Value => pair[list.type === 'Set' ? 0 : 1];
    return tableValue(
      list.type,
      list.table.pairs().filter((pair) => test(tested(pair))),
    );
  }
  const most = values.length === 3 ? asSmallInteger(values[0], 'the number of items', 0) : Infinity;
  const kept: Value[] = [];
  for (const item of itemsOrRange(runtime.session, list)) if (kept.length < most && test(item)) kept.push(item);
  return like(list, kept);
}

function arithmetic(operator: string, empty: number): CoreFunction {
  return taking(0, Infinity, (values, runtime) =>
    values.length === 0 ? integerValue(empty) : values.reduce((a, b) => runtime.operate(operator, a, b)),
  );
}

export const iterationFunctions = {
  apply: over(2, (items, f, list) =>
    untilBreak(() =>
      like(
        list,
        items.map((item) => f(item)),
      ),
    ),
  ),
  scan: over(2, (items, f) => untilBreak(() => (items.forEach((item) => f(item)), NOTHING))),
  select: taking(2, 3, select),
  all: over(1, (items, f) => booleanValue(items.every((item) => asBoolean(f(item))))),
  any: over(1, (items, f) => booleanValue(items.some((item) => asBoolean(f(item))))),
  number: over(2, (items, f) => integerValue(items.filter((item) => asBoolean(f(item))).length)),
  position: over(2, (items, f) => {
    const index = items.findIndex((item) => asBoolean(f(item)));
    return index < 0 ? NOTHING : integerValue(index);
  }),
  positions: over(2, (items, f) =>
    listValue(items.flatMap((item, k) => (asBoolean(f(item)) ? [integerValue(k)] : []))),
  ),
  sum: total('+', 0),
  product: total('*', 1),
  fold: taking(2, 3, (values, runtime) => partialResults(runtime, values).at(-1)),
  accumulate: taking(2, 3, (values, runtime) => {
    const results = partialResults(runtime, values).slice(1);
    return listValue(values[0].kind === 'function' ? results : results.reverse());
  }),
  table: taking(3, 3, ([rows, columns, f], runtime) => {
    const [down, across] = [rows, columns].map((list) => itemsOrRange(runtime.session, list));
    checkLength(runtime, down.length * across.length);
    return like(
      rows,
      down.map((a) =>
        like(
          columns,
          across.map((b) => runtime.apply(f, sequenceValue([a, b]))),
        ),
      ),
    );
  }),
  identity: ofWhole((value) => value),
  plus: arithmetic('+', 0),
  times: arithmetic('*', 1),
  difference: taking(2, 2, ([a, b], runtime) => runtime.operate('-', a, b)),
  minus: taking(1, 1, ([a], runtime) => runtime.operate('*', integerValue(-1), a)),
} satisfies Record<string, CoreFunction>;
