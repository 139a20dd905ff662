import type { ClauseWord, ControlWord } from './grammar.ts';
import type { Span } from './source.ts';

export interface Leaf extends Span {
  /** `expanded` is a polynomial written out as a sum of terms. It is read straight from the text, with no tree. */
  readonly kind: 'name' | 'integer' | 'string' | 'expanded';
  readonly text: string;
}

export interface Prefix extends Span {
  readonly kind: 'prefix';
  readonly operator: string;
  readonly operand: Node;
}

/** Application is the operator `' '`. The postfix operators `_*`, `~` and `!` have an empty `right`. */
export interface Binary extends Span {
  readonly kind: 'binary';
  readonly operator: string;
  readonly left: Node;
  readonly right: Node;
}

/** Items in brackets. One item in round brackets is not a sequence but that item. `;` is `(a; b; c)`. */
export interface Bracketed extends Span {
  readonly kind: '(' | '{' | '[' | ';';
  readonly items: readonly Node[];
}

/** `if`, `for` and the like. Each clause stands under the word that leads it, so the condition of `if` is `parts.if`. */
export interface Control extends Span {
  readonly kind: 'control';
  readonly word: ControlWord;
  readonly parts: Readonly<Partial<Record<ControlWord | ClauseWord, Node>>>;
}

export type Node = Leaf | Prefix | Binary | Bracketed | Control;

export function isName<T extends string>(node: Node, text?: T): node is Leaf & { kind: 'name'; text: T } {
  return node.kind === 'name' && (text === undefined || node.text === text);
}

export function isBinary<T extends string>(node: Node, ...operators: T[]): node is Binary & { operator: T } {
  return node.kind === 'binary' && operators.includes(node.operator as T);
}

export function withoutBrackets(node: Node): Node {
  return node.kind === '(' && node.items.length === 1 ? withoutBrackets(node.items[0]) : node;
}

export function childrenOf(node: Node): readonly Node[] {
  if (node.kind === 'binary') return [node.left, node.right];
  if (node.kind === 'prefix') return [node.operand];
  if (node.kind === 'control') return Object.values(node.parts);
  return 'items' in node ? node.items : [];
}

/** Whether the node or one below it passes the test. Trees may be deep, so this does not recurse. */
export function someNode(root: Node, test: (node: Node) => boolean): boolean {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) return true;
    for (const child of childrenOf(node)) pending.push(child);
  }
  return false;
}
