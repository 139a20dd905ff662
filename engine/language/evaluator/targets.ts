import { Refusal } from '../../support/errors.ts';
import { itemsOf, known } from '../core/function.ts';
import { install } from '../core/methods.ts';
import { store } from '../core/parts.ts';
import { isBinary, isName, type Binary, type Node } from '../syntax/tree.ts';
import { assign } from './assignment.ts';
import type { Evaluator } from './control.ts';
import { setEntry } from './mutable-matrix.ts';
import { NOTHING, type Value } from './values.ts';

/** What an assignment needs of the interpreter, beyond what a loop does. */
export interface Assigner extends Evaluator {
  evaluate(node: Node): Value;
  /** The value of a node in which names stand for themselves. */
  declared(node: Node): Value;
}

/** `x = ..`, `x := ..`, `x += ..`, `(a, b) = ..`, `H#key = ..` and `H.key = ..`. */
export function evaluateAssignment(assigner: Assigner, { operator, left, right }: Binary): Value {
  const isPlain = operator === '=' || operator === ':=';
  const target = targetOf(assigner, left, isPlain ? operator : '=');
  if (isPlain) return target.set(assigner.evaluate(right));
  return target.set(assigner.runtime.operate(operator.slice(0, -1), target.get(), assigner.valueOf(right)));
}

interface Target {
  get(): Value;
  set(value: Value): Value;
}

function targetOf(assigner: Assigner, node: Node, operator: string): Target {
  const { session, runtime } = assigner;
  const get = (): Value => assigner.valueOf(node);
  if (node.kind === '(' || node.kind === '{') {
    const targets = node.items.map((item) => targetOf(assigner, item, operator));
    return {
      get,
      set: (value) => (node.kind === '(' && targets.length === 1 ? targets[0].set(value) : unpack(targets, value)),
    };
  }
  if (isBinary(node, ' ') && operator === ':=') {
    const [f, types] = [node.left, node.right].map((part) => assigner.valueOf(part));
    return { get, set: (value) => install(f, types, value) };
  }
  if (isBinary(node, '#', '.')) {
    const holder = assigner.valueOf(node.left);
    const key = node.operator === '.' ? assigner.declared(node.right) : assigner.evaluate(node.right);
    return { get: () => runtime.operate('#', holder, key), set: (value) => store(session, holder, key, known(value)) };
  }
  if (isBinary(node, '_') && isName(node.left) && session.get(node.left.text)?.kind === 'mutable matrix') {
    const [matrix, index] = [node.left, node.right].map((part) => assigner.valueOf(part));
    return { get, set: (value) => setEntry(matrix, index, known(value)) };
  }
  const symbol = isName(node) || !isBinary(node, '_') ? undefined : assigner.declared(node);
  const name = isName(node) ? node.text : symbol?.kind === 'symbol' ? symbol.name : undefined;
  if (name === undefined) {
    return assigner.at(node, () => {
      throw new Refusal('Only a name can be assigned to, as in R = QQ[x,y], or an entry of a mutable table or list.');
    });
  }
  const set = (value: Value): Value => {
    if (value.kind !== 'symbol' || value.name !== name) return assign(session, name, operator, known(value));
    session.set(name, undefined, operator === ':=' ? session.scope : undefined);
    return NOTHING;
  };
  return { get, set };
}

function unpack(targets: readonly Target[], value: Value): Value {
  const items = itemsOf(value);
  if (items.length !== targets.length) {
    throw new Refusal(`There are ${targets.length} names on the left, and ${items.length} values on the right.`);
  }
  targets.forEach((target, k) => target.set(items[k]));
  return value;
}
