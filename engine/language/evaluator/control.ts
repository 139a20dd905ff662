import { Refusal } from '../../support/errors.ts';
import { LimitPassed } from '../../support/limits.ts';
import type { Runtime } from '../builtins/builtin.ts';
import { asBoolean, itemsOf, Jump, untilBreak } from '../core/function.ts';
import { newValue } from '../core/types.ts';
import { ScriptFailure, UnknownName } from '../errors.ts';
import type { Span } from '../syntax/source.ts';
import { isName, withoutBrackets, type Binary, type Control, type Node } from '../syntax/tree.ts';
import { argumentsOf, listValue, type FunctionValue } from './core-values.ts';
import { asInteger } from './expect.ts';
import { Scope } from './scope.ts';
import type { Session } from './session.ts';
import { integerValue, NOTHING, type Value } from './values.ts';

/** What the forms of control need of the interpreter. */
export interface Evaluator {
  readonly session: Session;
  readonly runtime: Runtime;
  /** The value of a node, which must not be a name with no value. */
  valueOf(node: Node): Value;
  at<T>(span: Span, work: () => T): T;
}

export function evaluateControl(evaluator: Evaluator, node: Control): Value {
  const { word, parts } = node;
  const valueOf = (part: Node | undefined): Value => (part ? evaluator.valueOf(part) : NOTHING);
  switch (word) {
    case 'if':
      return valueOf(holds(evaluator, parts.if) ? parts.then : parts.else);
    case 'try':
      return attempt(evaluator, parts);
    case 'while':
      return loop(evaluator, parts, () => holds(evaluator, parts.while));
    case 'for':
      return forLoop(evaluator, parts);
    case 'new':
      return newValue(evaluator.runtime, valueOf(parts.new), parts.from && valueOf(parts.from));
    default:
      throw new Jump(word, parts[word] && valueOf(parts[word]), node);
  }
}

function holds(evaluator: Evaluator, condition: Node | undefined): boolean {
  return !condition || evaluator.at(condition, () => asBoolean(evaluator.valueOf(condition)));
}

/** A name that we lack and a limit are not caught: Macaulay2 might have gone on, so `else` would be a wrong answer. */
function attempt(evaluator: Evaluator, parts: Control['parts']): Value {
  let value: Value;
  try {
    value = evaluator.valueOf(parts.try as Node);
  } catch (error) {
    if (!(error instanceof Refusal) || error instanceof UnknownName || error instanceof LimitPassed) throw error;
    if (!(error instanceof ScriptFailure)) evaluator.session.notes.add(`A try caught this: ${error.message}`);
    return parts.else ? evaluator.valueOf(parts.else) : NOTHING;
  }
  return parts.then ? evaluator.valueOf(parts.then) : value;
}

function forLoop(evaluator: Evaluator, parts: Control['parts']): Value {
  const { session } = evaluator;
  const variable = parts.for as Node;
  if (!isName(variable)) throw new Refusal('A loop needs a name after for, as in for i from 1 to 3 list i^2.');
  if (parts.in && (parts.from || parts.to)) throw new Refusal('A loop takes either in, or from and to.');
  const read = <T>(part: Node | undefined, as: (value: Value) => T): T | undefined =>
    part && evaluator.at(part, () => as(evaluator.valueOf(part)));
  const items = read(parts.in, itemsOf);
  const [first = 0n, last] = [parts.from, parts.to].map((end) =>
    read(end, (value) => asInteger(value, 'the end of a loop')),
  );
  const scope = new Scope(session.scope);
  let next = first;
  const advance = (): boolean => {
    const item = items ? items[Number(next)] : last === undefined || next <= last ? integerValue(next) : undefined;
    if (!item) return false;
    next++;
    scope.bindings.set(variable.text, item);
    return holds(evaluator, parts.when);
  };
  return session.within(scope, () => loop(evaluator, parts, advance));
}

function loop(evaluator: Evaluator, parts: Control['parts'], advance: () => boolean): Value {
  const { session } = evaluator;
  const listed: Value[] = [];
  const result = (): Value => (parts.list ? listValue(listed) : NOTHING);
  const turn = (): void => {
    try {
      if (parts.list) listed.push(evaluator.valueOf(parts.list));
      if (parts.do) evaluator.valueOf(parts.do);
    } catch (error) {
      if (!(error instanceof Jump && error.word === 'continue')) throw error;
      if (error.value) listed.push(error.value);
    }
    session.check('list', listed.length, 'The length of this list');
  };
  return untilBreak(() => {
    for (; advance(); turn()) session.step();
    return result();
  }, result);
}

/** `x -> ..` takes all its arguments as one value, and `(x, y) -> ..` takes exactly so many. */
export function closureOf(evaluator: Evaluator, node: Binary): FunctionValue {
  const { session } = evaluator;
  const { left, right } = node;
  const parameters = (left.kind === '(' ? left.items : [left]).map((parameter) => {
    const name = withoutBrackets(parameter);
    if (isName(name)) return name.text;
    throw new Refusal('A function needs names before ->, as in x -> x^2 or (x, y) -> x*y.');
  });
  const outer = session.scope;
  const body = (argument: Value): Value => {
    const values = isName(left) ? [argument] : argumentsOf(argument);
    if (values.length !== parameters.length) {
      const expected = `${parameters.length} argument${parameters.length === 1 ? '' : 's'}`;
      throw new Refusal(`This function takes ${expected}, got ${values.length}.`);
    }
    const scope = new Scope(outer);
    parameters.forEach((name, k) => scope.bindings.set(name, values[k]));
    try {
      if (++session.depth > session.limits.recursion) throw tooDeep(session.limits.recursion);
      return session.within(scope, () => evaluator.valueOf(right));
    } catch (error) {
      if (error instanceof Jump && error.word === 'return') return error.value ?? NOTHING;
      throw error instanceof RangeError && /call stack/.test(error.message) ? tooDeep() : error;
    } finally {
      session.depth--;
    }
  };
  return { kind: 'function', name: '', body };
}

function tooDeep(limit?: number): Refusal {
  const advice = limit
    ? `, where the limit is ${limit}. Raise it with --limit recursion=${10 * limit}`
    : ' for the stack';
  return new LimitPassed(`The recursion is too deep${advice}.`);
}
