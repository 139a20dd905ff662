import { timingWords } from './grammar.ts';
import { isBinary, isName, withoutBrackets, type Node } from './tree.ts';

/** Words that prepare a session of Macaulay2. What follows them is not evaluated. */
export const setUpWords = new Set(
  'restart clearAll needsPackage loadPackage installPackage uninstallPackage debug'.split(' '),
);

/** The statements up to `exit` or `quit`, without those that only set up a session. `exit 1` stays, for its status. */
export function withoutHousekeeping(statements: readonly Node[]): Node[] {
  const assigned = new Set<string>();
  for (const each of statements) if (isBinary(each, '=', ':=') && isName(each.left)) assigned.add(each.left.text);
  const calls = statements.map(asCall).map((call) => (assigned.has(call.word) ? { word: '' } : call));
  const exit = calls.findIndex(({ word }) => word === 'exit' || word === 'quit');
  const end = exit < 0 ? undefined : exit + Number(calls[exit].argument !== undefined);
  return statements.slice(0, end).filter((_, k) => !setUpWords.has(calls[k].word) && !loadsDirectSummands(calls[k]));
}

export interface WrittenCall {
  readonly word: string;
  readonly argument?: Node;
}

/** The word that a statement applies, and what to. */
export function asCall(node: Node): WrittenCall {
  if (node.kind === 'prefix' && timingWords.includes(node.operator)) return asCall(node.operand);
  if (isBinary(node, ' ') && isName(node.left)) return { word: node.left.text, argument: withoutBrackets(node.right) };
  return { word: isName(node) ? node.text : '' };
}

/** Any other file may define what the script needs. */
function loadsDirectSummands({ word, argument }: WrittenCall): boolean {
  return ['load', 'needs'].includes(word) && argument?.kind === 'string' && /\bDirectSummands\.m2$/.test(argument.text);
}
