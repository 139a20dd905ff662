import { setUpWords } from './syntax/housekeeping.ts';
import { timingWords } from './syntax/parser.ts';
import { parseScript } from './syntax/script.ts';
import type { Source } from './syntax/source.ts';
import { isBinary, isName, type Node } from './syntax/tree.ts';
import { vocabulary } from './vocabulary.ts';

const closers = { '(': ')', '{': '}', '[': ']' };
const longestInput = 6000;
const decomposers = ['summands', 'directSummands'];
/** The other options do not change the module. */
const keptOptions = ['Degrees', 'DegreeRank', 'Variable', 'CoefficientRing', 'LengthLimit', 'Degree'];
const keptNames = new Set([...vocabulary.map(({ name }) => name), ...keptOptions, 'dd', 'null']);

function isAmong(node: Node, names: readonly string[]): boolean {
  return isName(node) && names.includes(node.text);
}

/** A word of the user's own gets a prefix, so that it means nothing to Macaulay2 or to the rest of the script. */
function spelling(name: string): string {
  if (decomposers.includes(name)) return 'identity';
  const kept = /^[A-Za-z]\d*'*$/.test(name) || (keptNames.has(name) && !setUpWords.has(name));
  return kept ? name : `user${name}`;
}

function print(node: Node, source: Source): string {
  switch (node.kind) {
    case 'name':
      return spelling(node.text);
    case 'integer':
      return node.text;
    case 'string':
      return `"${node.text.replace(/[^\w,;+\-*^()[\] ]/g, ' ')}"`;
    case 'expanded':
      return source.text.slice(node.start, node.end).replace(/[A-Za-z][A-Za-z\d]*/g, spelling);
    case 'prefix':
      return `${timingWords.includes(node.operator) ? '' : node.operator} ${print(node.operand, source)}`;
    case 'binary': {
      const [left, right] = [print(node.left, source), print(node.right, source)];
      if (node.operator === '_*') return `${left}_*`;
      return ' _^.'.includes(node.operator) ? left + node.operator + right : `${left} ${node.operator} ${right}`;
    }
    default: {
      const kept = node.items.filter((item) => !isBinary(item, '=>') || isAmong(item.left, keptOptions));
      return node.kind + kept.map((item) => print(item, source)).join(', ') + closers[node.kind];
    }
  }
}

/**
 * The statements of a script for Macaulay2 to evaluate, or nothing if the script is long.
 *
 * They are printed from the syntax tree. Of Macaulay2's own names they hold only those of the input language, none of
 * which reaches a file or a shell.
 */
export function inputStatements(script: string): string[] | undefined {
  if (script.length > longestInput) return undefined;
  const { source, statements } = parseScript(script);
  return statements.map((each) => print(each, source));
}
