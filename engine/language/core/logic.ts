import type { Runtime } from '../builtins/builtin.ts';
import { booleanValue } from '../evaluator/core-values.ts';
import type { Value } from '../evaluator/values.ts';
import { asBoolean, known } from './function.ts';

export function functionValue(body: (argument: Value) => Value): Value {
  return { kind: 'function', name: '', body };
}

/** `not` of a test is the opposite test. */
export function negation(runtime: Runtime, value: Value): Value {
  if (value.kind !== 'function') return booleanValue(!asBoolean(value));
  return functionValue((argument) => negation(runtime, runtime.apply(value, argument)));
}

/** `and`, `or` and `??`, which read their right side only if it matters. */
export function shortCircuit(runtime: Runtime, operator: string, left: Value, right: () => Value): Value {
  if (operator === '??') return known(left).kind === 'nothing' ? right() : left;
  if (left.kind === 'function') {
    const other = right();
    return functionValue((argument) =>
      shortCircuit(runtime, operator, runtime.apply(left, argument), () => runtime.apply(other, argument)),
    );
  }
  return asBoolean(left) === (operator === 'or') ? left : booleanValue(asBoolean(right()));
}
