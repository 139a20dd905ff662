import { Refusal } from '../../support/errors.ts';
import type { Session } from '../evaluator/session.ts';
import type { Value } from '../evaluator/values.ts';
import { vocabulary, type FunctionName } from '../vocabulary.ts';
import { splitOptions, type Builtin } from './builtin.ts';
import { changeOfRingsFunctions } from './change-of-rings.ts';
import { fieldFunctions } from './fields.ts';
import { idealFunctions } from './ideals.ts';
import { listFunctions } from './lists.ts';
import { matrixFunctions } from './matrices.ts';
import { moduleFunctions } from './modules.ts';
import { resolutionFunctions } from './resolutions.ts';
import { ringFunctions } from './rings.ts';
import { sheafFunctions } from './sheaves.ts';
import { substitutionFunctions } from './substitution.ts';

/** The type holds the vocabulary and the functions to the same names. */
const builtins: Record<FunctionName, Builtin> = {
  ...listFunctions,
  ...fieldFunctions,
  ...ringFunctions,
  ...substitutionFunctions,
  ...idealFunctions,
  ...matrixFunctions,
  ...moduleFunctions,
  ...resolutionFunctions,
  ...sheafFunctions,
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
