import { timingWords } from './syntax/grammar.ts';
import { askingWords, effectsOf, isLook } from './syntax/looks.ts';
import { parseScript } from './syntax/script.ts';
import type { Source } from './syntax/source.ts';
import { isBinary, isName, someNode, type Node } from './syntax/tree.ts';
import { mathematicsWords } from './words/mathematics.ts';

const closers = { '(': ')', '{': '}', '[': ']' };
const longestInput = 6000;
/** The other options do not change the module. */
const keptOptions = [
  'Degrees',
  'DegreeRank',
  'SkewCommutative',
  'Variable',
  'CoefficientRing',
  'LengthLimit',
  'Degree',
  'DegreeMap',
];
const keptNames = new Set([
  ...Object.keys(mathematicsWords()),
  ...keptOptions,
  ...'frobeniusPushforward frobeniusPullback changeBaseField toList VerticalList ZZ QQ OO id oo dd null true false'.split(
    ' ',
  ),
]);

function isAmong(node: Node, names: readonly string[]): boolean {
  return isName(node) && names.includes(node.text);
}

/** A word of the user's own gets a prefix, so that it means nothing to Macaulay2 or to the rest of the script. */
function spelling(name: string): string {
  if (askingWords.includes(name) || name === 'print') return 'identity';
  const kept = /^[A-Za-z]\d*'*$/.test(name) || keptNames.has(name);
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
    case 'control':
    case ';':
      throw new Error('Internal error: a program has no export');
    default: {
      const kept = node.items.filter((item) => !isBinary(item, '=>') || isAmong(item.left, keptOptions));
      return node.kind + kept.map((item) => print(item, source)).join(', ') + closers[node.kind];
    }
  }
}

/** `print M` leaves M. */
function isShown(look: Node): boolean {
  return isBinary(look, ' ') && isName(look.left, 'print') && isName(look.right);
}

/** Macaulay2 would make other random choices, and a function or a loop may not end. */
function isProgram(node: Node): boolean {
  const isPrinting = isBinary(node, '->', '<<') || (node.kind === 'prefix' && node.operator === '<<');
  return node.kind === 'control' || node.kind === ';' || isPrinting || (isName(node) && node.text.startsWith('random'));
}

/**
 * The statements of a script for Macaulay2 to evaluate, or nothing if the script is long or is a program.
 *
 * They are printed from the syntax tree. Of Macaulay2's own names they hold only those of the input language, none of
 * which reaches a file or a shell.
 */
export function inputStatements(script: string): string[] | undefined {
  if (script.length > longestInput) return undefined;
  const { source, statements } = parseScript(script);
  const assigned = new Set(
    statements.flatMap((each) => (isBinary(each, '=', ':=') && isName(each.left) ? each.left.text : [])),
  );
  const isAssigned = (name: string): boolean => assigned.has(name);
  const effects = statements.flatMap((each) =>
    isLook(each, isAssigned) && !isShown(each) ? effectsOf(each, isAssigned) : each,
  );
  return effects.some((each) => someNode(each, isProgram)) ? undefined : effects.map((each) => print(each, source));
}
