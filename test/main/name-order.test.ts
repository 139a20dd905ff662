import { expect, test } from 'vitest';
import { kindsInOrder } from '../../main/api/outcomes.ts';
import type { RunKind } from '../../main/api/records.ts';

test.each([
  ['decomposition fields session', 'session', 'decomposition fields session'],
  ['decomposition sweep iterates decomposition sweep', 'decomposition', 'decomposition sweep iterates'],
  ['sweep decomposition', 'decomposition', 'sweep decomposition'],
  ['decomposition session fields', 'session', 'session decomposition fields'],
  ['session decomposition', 'decomposition', 'decomposition session'],
  ['session', 'session', 'session'],
] as const)('after the runs %s, with a %s shown, names are given in the order %s', (kinds, result, expected) => {
  const runs = kinds.split(' ').map((kind) => ({ kind: kind as RunKind }));
  const order = kindsInOrder(runs, result);
  expect(order).toHaveLength(5);
  expect(order.join(' ').startsWith(expected)).toBe(true);
});
