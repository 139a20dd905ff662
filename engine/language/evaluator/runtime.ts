import { Refusal } from '../../support/errors.ts';
import { splitOptions, type Builtin, type Call, type Runtime } from '../builtins/builtin.ts';
import { builtinNamed, coreFunctionNamed } from '../builtins/index.ts';
import { summandMap } from '../builtins/summands/maps.ts';
import { joinTexts, operateOnCore } from '../core/operators.ts';
import { vocabulary } from '../vocabulary.ts';
import { imageUnder } from '../builtins/substitution.ts';
import { argumentsOf, sequenceValue, type FunctionValue } from './core-values.ts';
import { mismatch } from './expect.ts';
import { operate, operateOnAll } from './operators.ts';
import type { Session } from './session.ts';
import { isCollection, type Value } from './values.ts';

export const joiningOperators = ['++', '|', '||'];

/** Applies functions and operators to values. The meaning in the core of the language is tried first. */
export class Machine implements Runtime {
  readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  apply(f: Value, argument: Value): Value {
    const { session } = this;
    session.step();
    if (f.kind === 'function') return f.body ? f.body(argument) : this.applyBuiltin(f, argument);
    if (f.kind !== 'ring map') throw mismatch('a function', f);
    return session.tracked([f, argument], () => imageUnder(session, f, argument));
  }

  call(name: string, ...values: Value[]): Value {
    return this.apply({ kind: 'function', name }, values.length === 1 ? values[0] : sequenceValue(values));
  }

  operate(operator: string, left: Value, right: Value): Value {
    if (joiningOperators.includes(operator)) return this.join(operator, [left, right]);
    const { session } = this;
    session.step();
    const core = operateOnCore(this, operator, left, right) ?? summandMap(session, operator, left, right);
    if (core) return core;
    const mathematics = (): Value => operate(session, operator, left, right);
    // The items of a list keep their own settings.
    return isCollection(left) || (left.kind === 'number' && operator === ':')
      ? mathematics()
      : session.tracked([left, right], mathematics);
  }

  /** `++`, `|` or `||` on two operands or more. */
  join(operator: string, operands: readonly Value[]): Value {
    const { session } = this;
    session.step();
    const mathematics = (): Value => operateOnAll(session, operator, operands);
    if (isCollection(operands[0])) return mathematics();
    return joinTexts(session, operator, operands) ?? session.tracked(operands, mathematics);
  }

  private applyBuiltin({ name, superscript }: FunctionValue, argument: Value): Value {
    const { session } = this;
    const given = argumentsOf(argument);
    const call: Call = { session, options: new Map(), superscript, argument, runtime: this };
    const [core, builtin] = [coreFunctionNamed(name), builtinNamed(name)];
    if (core) {
      const { values, options } = core.options ? splitOptions(given, name, core.options) : { ...call, values: given };
      const value = fits(core, values) ? core.run({ ...call, options }, values) : undefined;
      if (value) return value;
      if (!builtin)
        throw fits(core, values)
          ? mismatch(`an argument that fits ${signatureOf(name)}`, argument)
          : wrongCount(name, core, values);
    }
    if (!builtin) throw new Refusal(session.unknown(name));
    const { values, options } = splitOptions(given, name, builtin.options);
    if (!fits(builtin, values)) throw wrongCount(name, builtin, values);
    return session.tracked(values, () => builtin.run({ ...call, options }, values));
  }
}

function fits({ arity: [least, most] }: Pick<Builtin, 'arity'>, values: readonly Value[]): boolean {
  return values.length >= least && values.length <= most;
}

function signatureOf(name: string): string | undefined {
  return vocabulary().find((word) => word.name === name)?.signature;
}

function wrongCount(name: string, { arity: [least, most] }: Pick<Builtin, 'arity'>, values: readonly Value[]): Refusal {
  const expected = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  return new Refusal(
    `${name} takes ${expected} argument${most === 1 ? '' : 's'}, got ${values.length}. Write ${signatureOf(name)}.`,
  );
}
