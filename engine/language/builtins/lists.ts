import { NOTHING, type Value } from '../evaluator/values.ts';
import type { Builtin } from './builtin.ts';

const toList: Builtin = {
  arity: [0, Infinity],
  run: (_, items) => (items.length === 1 && items[0].kind === 'list' ? items[0] : { kind: 'list', items }),
};

/** `print summands M` must decompose M, and a closing `print "done"` must not hide it. */
const subjects = new Set<Value['kind']>(['decomposition', 'module', 'sheaf', 'matrix', 'ideal', 'ring', 'symbol']);

export const listFunctions = {
  toList,
  VerticalList: toList,
  print: { arity: [0, Infinity], run: (_, values) => values.findLast(({ kind }) => subjects.has(kind)) ?? NOTHING },
} satisfies Record<string, Builtin>;
