import { Refusal } from '../../support/errors.ts';
import type { Session } from '../evaluator/session.ts';
import type { Value } from '../evaluator/values.ts';
import { vocabulary, type FunctionName } from '../vocabulary.ts';
import { splitOptions, type Builtin } from './builtin.ts';
import { changeOfRingsFunctions } from './change-of-rings.ts';
import { listFunctions } from './lists.ts';
import { mathematicsFunctions } from './mathematics.ts';
import { summandsFunctions } from './summands.ts';

/** The type holds the vocabulary and the functions to the same names. */
const builtins: Record<FunctionName, Builtin> = {
  ...listFunctions,
  ...mathematicsFunctions,
  ...summandsFunctions,
  ...changeOfRingsFunctions,
};

export function isFunctionName(name: string): name is FunctionName {
  return Object.hasOwn(builtins, name);
}

export function callFunction(session: Session, head: Extract<Value, { kind: 'function' }>, argument: Value): Value {
  const { name, superscript } = head;
  const { arity, options: known, run } = builtins[name];
  const { values, options } = splitOptions(argument.kind === 'sequence' ? argument.items : [argument], name, known);
  const [least, most] = arity;
  if (values.length >= least && values.length <= most) return run({ session, options, superscript }, values);
  const expected = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  const signature = vocabulary.find((word) => word.name === name)?.signature;
  throw new Refusal(
    `${name} takes ${expected} argument${most === 1 ? '' : 's'}, got ${values.length}. Write ${signature}.`,
  );
}
