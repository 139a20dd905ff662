import { parseScript } from '../../language/syntax/script.ts';
import { isBinary, isName, type Node } from '../../language/syntax/tree.ts';
import type { Source } from '../../language/syntax/source.ts';

const closers = { '(': ')', '{': '}', '[': ']' };
const longestInput = 6000;
const passedOver = ['restart', 'needsPackage', 'loadPackage'];
const decomposers = ['summands', 'directSummands'];
/** The options whose values we evaluate. Those of the others were never looked at, and so are never handed on. */
const evaluatedOptions = ['Degrees', 'DegreeRank', 'Variable', 'CoefficientRing', 'LengthLimit', 'Degree'];

function head(node: Node): Node {
  if (node.kind === 'prefix') return head(node.operand);
  return isBinary(node, ' ') ? head(node.left) : node;
}

function isAmong(node: Node, names: readonly string[]): boolean {
  return isName(node) && names.includes(node.text);
}

function print(node: Node, source: Source): string {
  switch (node.kind) {
    case 'name':
      return isAmong(node, decomposers) ? 'identity' : node.text;
    case 'integer':
      return node.text;
    case 'string':
      return `"${node.text.replace(/[^\w,;+\-*^()[\] ]/g, ' ')}"`;
    case 'expanded':
      return source.text.slice(node.start, node.end);
    case 'prefix':
      return `${/^(time|elapsedTime)$/.test(node.operator) ? '' : node.operator} ${print(node.operand, source)}`;
    case 'binary': {
      const [left, right] = [print(node.left, source), print(node.right, source)];
      if (node.operator === '_*') return `${left}_*`;
      return ' _^.'.includes(node.operator) ? left + node.operator + right : `${left} ${node.operator} ${right}`;
    }
    default: {
      const kept = node.items.filter((item) => !isBinary(item, '=>') || isAmong(item.left, evaluatedOptions));
      return node.kind + kept.map((item) => print(item, source)).join(', ') + closers[node.kind];
    }
  }
}

/**
 * The statements of a script for Macaulay2 to evaluate, or nothing if the script is long.
 *
 * They are printed from the syntax tree, without whatever our evaluator passes over. So Macaulay2 is given only names
 * that the evaluator has accepted, none of which reaches a file or a shell.
 */
export function inputStatements(script: string): string[] | undefined {
  if (script.length > longestInput) return undefined;
  const { source, statements } = parseScript(script);
  const kept = statements.filter((statement) => !isAmong(head(statement), passedOver));
  const printed = kept.map((statement) => print(statement, source));
  return printed.some((line) => passedOver.some((word) => line.includes(word))) ? undefined : printed;
}
