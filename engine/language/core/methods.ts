import { Refusal } from '../../support/errors.ts';
import { getOrCreate } from '../../support/lists.ts';
import type { Runtime } from '../builtins/builtin.ts';
import { argumentsOf, sequenceValue, type FunctionValue, type TableValue } from '../evaluator/core-values.ts';
import { mismatch } from '../evaluator/expect.ts';
import { describe, type Value } from '../evaluator/values.ts';
import { parentTypes } from '../words/types.ts';
import { taking, type CoreFunction } from './function.ts';
import { keyOf } from './keys.ts';
import { pairsIn, tableValue } from './tables.ts';
import { classOf, typeName } from './types.ts';

type Body = NonNullable<FunctionValue['body']>;

/** For the body of each function that `method` made: its functions, by the keys of the types of their arguments. */
const installed = new WeakMap<Body, Map<string, Value>>();

const MOST_TYPED_ARGUMENTS = 4;

/** `defaults >> o -> x -> ..`: a function that takes its options out of its arguments, and gets them first. */
export function withOptions(runtime: Runtime, defaults: Value, f: Value): FunctionValue {
  if (f.kind !== 'function') throw mismatch('a function after >>, as in {Limit => 2} >> o -> n -> o.Limit', f);
  const pairs = pairsIn(defaults);
  const body: Body = (argument) => {
    const { options, rest } = takeOptions(pairs, argument);
    return runtime.apply(runtime.apply(f, options), rest);
  };
  return { kind: 'function', name: '', body };
}

function takeOptions(defaults: ReturnType<typeof pairsIn>, argument: Value): { options: TableValue; rest: Value } {
  const options = tableValue('OptionTable', defaults);
  const given = argumentsOf(argument);
  const others = given.filter((value) => {
    const pairs =
      value.kind === 'option'
        ? [[value.key, value.value()]]
        : value.kind === 'table' && value.type === 'OptionTable'
          ? value.table.pairs()
          : undefined;
    for (const [key, own] of pairs ?? []) {
      if (!options.table.get(key))
        throw new Refusal(`This function has no option ${key.kind === 'symbol' ? key.name : 'of that name'}.`);
      options.table.set(key, own);
    }
    return !pairs;
  });
  if (others.length === given.length) return { options, rest: argument };
  return { options, rest: others.length === 1 ? others[0] : sequenceValue(others) };
}

/** The keys of the types of a value, the narrowest first. */
function typesOf(value: Value): string[] {
  const keys = [keyOf(classOf(value))];
  for (let name: string | undefined = typeName(value); name; name = parentTypes[name])
    keys.push(keyOf({ kind: 'type', name }));
  return [...keys, keyOf({ kind: 'type', name: 'Thing' })];
}

function method(runtime: Runtime, defaults: Value | undefined): FunctionValue {
  const functions = new Map<string, Value>();
  const pairs = defaults && pairsIn(defaults);
  const body: Body = (argument) => {
    const { options, rest } = pairs ? takeOptions(pairs, argument) : { options: undefined, rest: argument };
    const values = argumentsOf(rest);
    const signatures = (values.length > MOST_TYPED_ARGUMENTS ? [] : values).reduce<string[][]>(
      (heads, value) => heads.flatMap((head) => typesOf(value).map((type) => [...head, type])),
      [[]],
    );
    const f = signatures.map((types) => functions.get(types.join())).find(Boolean);
    if (!f)
      throw new Refusal(
        `This method is not defined for ${values.slice(0, 5).map(describe).join(' and ') || 'no arguments'}.`,
      );
    return runtime.apply(options ? runtime.apply(f, options) : f, rest);
  };
  installed.set(body, functions);
  return { kind: 'function', name: '', body };
}

/** `f(Module, ZZ) := ..`. As in Macaulay2, a type before `=>` on the right is that of the value, and is passed over. */
export function install(f: Value, types: Value, given: Value): Value {
  const functions = f.kind === 'function' && f.body && installed.get(f.body);
  if (!functions)
    throw new Refusal(
      'Only a function that was made by method() can be defined for types, as in f Module := M -> rank M.',
    );
  const listed = argumentsOf(types);
  const stray = listed.find(({ kind }) => kind !== 'type' && kind !== 'ZZ' && kind !== 'ring');
  if (stray) throw mismatch('a type such as List, Module or ZZ', stray);
  if (listed.length === 0 || listed.length > MOST_TYPED_ARGUMENTS)
    throw new Refusal(`A method takes 1 to ${MOST_TYPED_ARGUMENTS} arguments.`);
  const value = given.kind === 'option' ? given.value() : given;
  if (value.kind !== 'function') throw mismatch('a function', value);
  functions.set(listed.map(keyOf).join(), value);
  return value;
}

export const methodFunctions = {
  method: {
    arity: [0, 0],
    options: ['Options', 'TypicalValue'],
    run: ({ runtime, options }) => method(runtime, options.get('Options')?.value()),
  },
  memoize: taking(1, 1, ([f], runtime) => {
    if (f.kind !== 'function') throw mismatch('a function', f);
    const values = new Map<string, Value>();
    return { ...f, body: (argument) => getOrCreate(values, keyOf(argument), () => runtime.apply(f, argument)) };
  }),
} satisfies Record<string, CoreFunction>;
