import { timingWords } from './parser.ts';
import { childrenOf, isBinary, isName, withoutBrackets, type Node } from './tree.ts';

/** Words that prepare a session of Macaulay2. What follows them is not evaluated. */
export const setUpWords = new Set(
  'restart clearAll needsPackage loadPackage installPackage uninstallPackage debug setRandomSeed'.split(' '),
);

/** Functions whose value, on a line of its own, is only looked at. */
const displayWords = new Set(
  (
    'betti netList tally describe peek toString toExternalString rank degree degrees dim length ' +
    'hilbertSeries isHomogeneous isIndecomposable'
  ).split(' '),
);

/**
 * The statements up to `exit` or `quit`, without those that only set up a session or look at a value.
 *
 * A value that the next statement takes as `oo` is not only looked at.
 */
export function withoutHousekeeping(text: string, statements: readonly Node[]): Node[] {
  const assigned = new Set<string>();
  for (const each of statements) if (isBinary(each, '=', ':=') && isName(each.left)) assigned.add(each.left.text);
  const read = (statement: Node): Call => {
    const call = asCall(statement);
    return assigned.has(call.word) ? { word: '' } : call;
  };
  const exit = statements.findIndex((statement) => ['exit', 'quit'].includes(read(statement).word));
  const kept: Node[] = [];
  for (const statement of statements.slice(0, exit < 0 ? undefined : exit).reverse()) {
    const call = read(statement);
    if (setUpWords.has(call.word) || loadsDirectSummands(call)) continue;
    const next = kept.at(-1);
    const shown = displayWords.has(call.word) && call.argument;
    if (!shown || (next && /\boo\b/.test(text.slice(next.start, next.end)))) kept.push(statement);
    else kept.push(...effectOf(shown));
  }
  return kept.reverse();
}

interface Call {
  readonly word: string;
  readonly argument?: Node;
}

function asCall(node: Node): Call {
  if (node.kind === 'prefix' && timingWords.includes(node.operator)) return asCall(node.operand);
  if (isBinary(node, ' ') && isName(node.left)) return { word: node.left.text, argument: withoutBrackets(node.right) };
  return { word: isName(node) ? node.text : '' };
}

/** Any other file may define what the script needs. */
function loadsDirectSummands({ word, argument }: Call): boolean {
  return ['load', 'needs'].includes(word) && argument?.kind === 'string' && /\bDirectSummands\.m2$/.test(argument.text);
}

/** What remains of a value that is looked at: `netList summands M` still names the subject, and `rank(N = M)` assigns. */
function effectOf(shown: Node): Node[] {
  const { word, argument } = asCall(shown);
  if (displayWords.has(word) && argument) return effectOf(argument);
  const acts = (node: Node): boolean =>
    node.kind === '[' ||
    isBinary(node, '=', ':=') ||
    ['use', 'summands', 'directSummands'].some((name) => isName(node, name));
  return someNode(shown, acts) ? [shown] : [];
}

function someNode(root: Node, test: (node: Node) => boolean): boolean {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) return true;
    for (const child of childrenOf(node)) pending.push(child);
  }
  return false;
}
