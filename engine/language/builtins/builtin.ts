import { Refusal } from '../../support/errors.ts';
import type { Session } from '../evaluator/session.ts';
import type { OptionValue } from '../evaluator/core-values.ts';
import type { Value } from '../evaluator/values.ts';

/** The language, for a function that calls back into it. */
export interface Runtime {
  readonly session: Session;
  apply(f: Value, argument: Value): Value;
  /** Applies a function of the language by its name. */
  call(name: string, ...values: Value[]): Value;
  operate(operator: string, left: Value, right: Value): Value;
}

export interface Call {
  readonly session: Session;
  readonly options: ReadonlyMap<string, OptionValue>;
  /** The `i` of `Ext^i`. */
  readonly superscript: Value | undefined;
  /** All the arguments as one value: a sequence, unless there is just one. */
  readonly argument: Value;
  readonly runtime: Runtime;
}

export interface Builtin {
  /** The least and the greatest number of arguments. */
  readonly arity: readonly [number, number];
  /** The options that are read, and those that do not change the result. */
  readonly options?: readonly string[] | 'any';
  run(call: Call, values: readonly Value[]): Value;
}

export function unary(run: (value: Value, session: Session) => Value): Builtin {
  return { arity: [1, 1], run: ({ session }, [value]) => run(value, session) };
}

export function binary(run: (first: Value, second: Value, session: Session) => Value): Builtin {
  return { arity: [2, 2], run: ({ session }, [first, second]) => run(first, second, session) };
}

/** These choose how Macaulay2 computes, never what. */
const harmless = ['Strategy', 'Verbose', 'Verbosity'];

export function splitOptions(
  given: readonly Value[],
  owner: string,
  known: Builtin['options'] = [],
): { values: Value[]; options: Map<string, OptionValue> } {
  const options = new Map(given.flatMap((value) => (value.kind === 'option' ? [[value.name, value] as const] : [])));
  for (const name of options.keys()) {
    if (known === 'any' || known.includes(name) || harmless.includes(name)) continue;
    if (!name) throw new Refusal('The left side of => must be the name of an option, as in Degrees => {1, 2}.');
    const advice = known.length > 0 ? `Its options are ${known.join(', ')}.` : 'Leave it out.';
    throw new Refusal(`The option ${name} of ${owner} is not supported. ${advice}`);
  }
  return { values: given.filter((value) => value.kind !== 'option'), options };
}
