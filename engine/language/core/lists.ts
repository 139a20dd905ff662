import { Refusal } from '../../support/errors.ts';
import { range, sumOf } from '../../support/lists.ts';
import type { Runtime } from '../builtins/builtin.ts';
import { booleanValue, listValue, sequenceValue, stringValue } from '../evaluator/core-values.ts';
import { asSmallInteger, flattened } from '../evaluator/expect.ts';
import { integerValue, isCollection, type Value } from '../evaluator/values.ts';
import {
  asText,
  checkLength,
  hasItems,
  itemsOf,
  like,
  ofList,
  ofWhole,
  taking,
  type CoreFunction,
} from './function.ts';
import { keyOf } from './keys.ts';
import { countOf } from './parts.ts';

function joined(runtime: Runtime, lists: readonly (readonly Value[])[]): Value[] {
  checkLength(
    runtime,
    sumOf(lists, (list) => list.length),
  );
  return lists.flat();
}

/** Opens the items of one kind, one level deep. */
function opening(opens: (item: Value, list: Value) => boolean): CoreFunction {
  return ofList((items, list, runtime) =>
    like(
      list,
      joined(
        runtime,
        items.map((item) => (opens(item, list) ? itemsOf(item) : [item])),
      ),
    ),
  );
}

function end(index: number): CoreFunction {
  return ofList((items) => {
    if (items.length === 0)
      throw new Refusal(`The list is empty, so it has no ${index === 0 ? 'first' : 'last'} item.`);
    return items.at(index);
  });
}

/** The positions from the first to before the second that `take` keeps and `drop` leaves out. */
function stretch(length: number, which: Value): [number, number] {
  if (isCollection(which) && which.items.length === 2) {
    const [from, to] = which.items.map((each) => asSmallInteger(each, 'a position'));
    return [Math.max(0, from), Math.max(0, from, to + 1)];
  }
  const count = asSmallInteger(which, 'the number of items');
  return count < 0 ? [Math.max(0, length + count), length] : [0, count];
}

function position(value: Value, length: number): number {
  const index = asSmallInteger(value, 'a position', -length);
  if (index >= length) throw new Refusal(`The position ${index} is out of range: there are ${length}, counted from 0.`);
  return index < 0 ? index + length : index;
}

const asList = (value: Value): readonly Value[] =>
  value.kind === 'table' ? value.table.keys() : hasItems(value) ? itemsOf(value) : [value];

export const listFunctions = {
  toList: ofWhole((value) => listValue([...asList(value)])),
  toSequence: ofWhole((value) => sequenceValue([...asList(value)])),
  VerticalList: ofWhole((value) => ({ kind: 'list', items: [...asList(value)], isVertical: true })),
  length: ofWhole((value) => (hasItems(value) ? integerValue(countOf(value)) : undefined)),
  first: end(0),
  last: end(-1),
  append: taking(2, 2, ([list, item], runtime) => like(list, joined(runtime, [itemsOf(list), [item]]))),
  prepend: taking(2, 2, ([item, list], runtime) => like(list, joined(runtime, [[item], itemsOf(list)]))),
  join: taking(1, Infinity, (lists, runtime) => like(lists[0], joined(runtime, lists.map(itemsOf)))),
  insert: taking(3, 3, ([at, item, list]) =>
    like(list, itemsOf(list).toSpliced(position(at, countOf(list) + 1), 0, item)),
  ),
  replace: taking(3, 3, ([at, item, list]) => like(list, itemsOf(list).with(position(at, countOf(list)), item))),
  take: taking(2, 2, ([list, which]) => like(list, itemsOf(list).slice(...stretch(countOf(list), which)))),
  drop: taking(2, 2, ([list, which]) => {
    const [from, to] = stretch(countOf(list), which);
    return like(list, itemsOf(list).toSpliced(from, to - from));
  }),
  reverse: ofList((items, list) =>
    list.kind === 'string' ? stringValue(items.toReversed().map(asText).join('')) : like(list, items.toReversed()),
  ),
  rotate: taking(2, 2, ([count, list]) => {
    const items = itemsOf(list);
    const start = asSmallInteger(count, 'the number of places') % (items.length || 1);
    return like(list, [...items.slice(start), ...items.slice(0, start)]);
  }),
  flatten: opening((item, list) => item.kind === list.kind || item.kind === 'list'),
  splice: opening((item) => item.kind === 'sequence'),
  deepSplice: ofList((items, list, { session }) =>
    like(
      list,
      flattened(session.limits, items, ({ kind }) => kind === 'sequence'),
    ),
  ),
  unique: ofList((items, list) => like(list, [...new Map(items.map((item) => [keyOf(item), item])).values()])),
  delete: taking(2, 2, ([item, list]) => {
    const key = keyOf(item);
    return like(
      list,
      itemsOf(list).filter((other) => keyOf(other) !== key),
    );
  }),
  member: taking(2, 2, isMember),
  isMember: taking(2, 2, isMember),
  isEmpty: ofWhole((value) =>
    hasItems(value) || value.kind === 'table' ? booleanValue(countOf(value) === 0) : undefined,
  ),
  pack: taking(2, 2, (values) => {
    const [count, list] = values[0].kind === 'number' ? values : values.toReversed();
    const [size, items] = [asSmallInteger(count, 'the size of the parts', 1), itemsOf(list)];
    return listValue(
      range(0, Math.ceil(items.length / size)).map((k) => listValue(items.slice(k * size, (k + 1) * size))),
    );
  }),
  mingle: ofList((lists, _, runtime) => {
    const rows = lists.map(itemsOf);
    const longest = rows.reduce((most, row) => Math.max(most, row.length), 0);
    return listValue(
      joined(
        runtime,
        range(0, longest).map((k) => rows.flatMap((row) => row.slice(k, k + 1))),
      ),
    );
  }),
  between: taking(2, 2, ([filler, list]) =>
    listValue(
      itemsOf(list)
        .flatMap((item) => [filler, item])
        .slice(1),
    ),
  ),
  transpose: taking(1, 1, ([table]) => {
    if (table.kind !== 'list') return undefined;
    const rows = table.items.map(itemsOf);
    if (rows.some((row) => row.length !== rows[0].length))
      throw new Refusal('The rows of this table differ in length.');
    return listValue((rows[0] ?? []).map((_, k) => listValue(rows.map((row) => row[k]))));
  }),
} satisfies Record<string, CoreFunction>;

function isMember([item, list]: readonly Value[]): Value | undefined {
  if (list.kind === 'table') return booleanValue(list.table.get(item) !== undefined);
  const key = keyOf(item);
  return hasItems(list) ? booleanValue(itemsOf(list).some((other) => keyOf(other) === key)) : undefined;
}
