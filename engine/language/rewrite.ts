import { Refusal } from '../support/errors.ts';
import { parseScript, type Script } from './syntax/script.ts';
import type { Span } from './syntax/source.ts';
import { childrenOf, isBinary, isName, withoutBrackets, type Node } from './syntax/tree.ts';

export interface IntegerVariable {
  readonly name: string;
  readonly value: number;
}

interface Edit extends Span {
  readonly text: string;
}

/** The names to which a statement such as `p = 7` assigns an integer, each with its first value. */
export function integerVariables(text: string): IntegerVariable[] {
  return [...integerAssignments(parseScript(text))].map(([name, { value }]) => ({ name, value }));
}

/** The same script with other values in the first assignments of some of its `integerVariables`. */
export function withIntegers(text: string, values: Readonly<Record<string, number | bigint>>): string {
  const script = parseScript(text);
  const assignments = integerAssignments(script);
  const edits = Object.entries(values).map(([name, value]) => {
    const node = assignments.get(name)?.node;
    if (!node) throw new Refusal(`The script assigns no integer to ${name}. Add a line such as ${name} = 2.`);
    if (!/^-?\d+$/.test(String(value))) throw new Refusal(`Expected an integer for ${name}, got ${value}.`);
    return { start: node.start, end: node.end, text: String(value) };
  });
  return edited(script, edits);
}

/**
 * The same script over another field. Each `QQ`, `ZZ/p` and `GF q` is replaced. An extension with a modulus of its own
 * keeps it, now over the new field, because the script's coefficients are written in its root.
 */
export function withField(text: string, field: string): string {
  const replacement = fieldSpelling(field);
  const script = parseScript(text);
  const rings = new Set(script.statements.flatMap(assignedRing));
  const edits: Edit[] = [];
  const pending = script.statements.map((node) => ({ node, exposed: false }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, exposed } = next;
    const galois = isBinary(node, ' ') && isName(node.left, 'GF') ? node : undefined;
    if (galois && holdsRing(galois.right, rings)) {
      edits.push({ start: galois.left.start, end: galois.left.end, text: 'toField' });
      pending.push({ node: galois.right, exposed: true });
    } else if (galois || isName(node, 'QQ') || (isBinary(node, '/') && isName(node.left, 'ZZ'))) {
      edits.push({ start: node.start, end: node.end, text: exposed ? `(${replacement})` : replacement });
    } else for (const child of childrenOf(node)) pending.push({ node: child, exposed: needsBrackets(node) });
  }
  if (edits.length === 0) throw new Refusal('The script names no field to replace, such as QQ or ZZ/7.');
  return edited(script, edits);
}

/** The same script, in which a statement `isIndecomposable M` only looks at M and does not make it the subject. */
export function withoutQuestions(text: string): string {
  const script = parseScript(text);
  const edits: Edit[] = [];
  const pending = [...script.statements];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isName(node, 'isIndecomposable')) edits.push({ start: node.start, end: node.end, text: 'isHomogeneous' });
    else if (!isBinary(node, '=', ':=')) pending.push(...childrenOf(node));
  }
  return edited(script, edits);
}

/** The one expression in the text, without comments. */
function fieldSpelling(field: string): string {
  const { source, statements } = parseScript(field);
  if (statements.length !== 1) throw new Refusal(`Expected one field such as ZZ/7, GF 49 or QQ, got "${field}".`);
  return source.text.slice(statements[0].start, statements[0].end);
}

function needsBrackets(parent: Node): boolean {
  if (parent.kind !== 'binary') return parent.kind === 'prefix';
  return !isBinary(parent, '=', ':=', '=>') && parent.right.kind !== '[';
}

/** Whether an expression builds a ring, as the argument of `GF(ZZ/2[t]/f)` does. */
function holdsRing(node: Node, rings: ReadonlySet<string>): boolean {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === '[' || (isName(next) && rings.has(next.text))) return true;
    for (const child of childrenOf(next)) pending.push(child);
  }
  return false;
}

function assignedRing(statement: Node): string[] {
  const assigns = isBinary(statement, '=', ':=') && holdsRing(statement.right, new Set());
  return assigns && isName(statement.left) ? [statement.left.text] : [];
}

function integerAssignments({ statements }: Script): Map<string, { node: Node; value: number }> {
  const found = new Map<string, { node: Node; value: number }>();
  for (const statement of statements) {
    if (!isBinary(statement, '=', ':=') || !isName(statement.left) || found.has(statement.left.text)) continue;
    const value = literalValue(withoutBrackets(statement.right));
    if (Number.isSafeInteger(value)) found.set(statement.left.text, { node: statement.right, value });
  }
  return found;
}

function literalValue(node: Node): number {
  if (node.kind === 'prefix' && node.operator === '-') return -literalValue(node.operand);
  return node.kind === 'integer' ? Number(node.text) : NaN;
}

function edited({ source }: Script, edits: Edit[]): string {
  let text = '';
  let copied = 0;
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    text += source.original.slice(copied, source.originalOffset(edit.start)) + edit.text;
    copied = source.originalOffset(edit.end);
  }
  return text + source.original.slice(copied);
}
