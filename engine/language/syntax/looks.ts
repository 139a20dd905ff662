import { assignmentOperators, comparisonOperators, timingWords } from './grammar.ts';
import { asCall } from './housekeeping.ts';
import { childrenOf, isBinary, isName, someNode, withoutBrackets, type Binary, type Node } from './tree.ts';

/** Functions whose value is never a subject. So is that of every function whose name is like `isFreeModule`. */
const lookingWords = new Set(
  (
    'assert betti netList tally describe peek toString toExternalString net class instance factor rank numgens ' +
    'degree degrees dim codim length hilbertFunction hilbertSeries hilbertPolynomial poincare regularity pdim depth ' +
    'char numrows numcols numRows numColumns euler eulers genus genera chern cohomologyTable ' +
    'minimalBetti reduceHilbert degreeLength heft entries tallySummands isomorphismTally'
  ).split(' '),
);

export const askingWords = ['summands', 'directSummands', 'isIndecomposable'];

/** Whether a name is one of the script's own, and so does not have the meaning that it has in the language. */
export type IsAssigned = (name: string) => boolean;

function isLookingWord(word: string, isAssigned: IsAssigned): boolean {
  return (lookingWords.has(word) || /^is[A-Z]/.test(word)) && !isAssigned(word);
}

/** Whether a statement only looks at a value: it shows it, counts it, or asks a question about it. */
export function isLook(given: Node, isAssigned: IsAssigned): boolean {
  const node = withoutBrackets(given);
  const looksWith = (f: Node): boolean => isName(f) && isLookingWord(f.text, isAssigned);
  if (node.kind === 'prefix') {
    return timingWords.includes(node.operator)
      ? isLook(node.operand, isAssigned)
      : ['<<', '#', 'not'].includes(node.operator);
  }
  if (node.kind !== 'binary') return false;
  if (['<<', 'and', 'or', ...comparisonOperators].includes(node.operator)) return true;
  if (node.operator === '/') return looksWith(node.right);
  if (node.operator === '\\') return looksWith(node.left);
  if (node.operator !== ' ') return false;
  const { word, argument } = asCall(node);
  if (word !== 'print' || !argument || isAssigned(word))
    return looksWith(isBinary(node.left, '_') ? node.left.left : node.left);
  // What `print` builds may be the subject, so a fault in that must not be passed over.
  return 'items' in argument || 'text' in argument || isBinary(argument, '|') || isLook(argument, isAssigned);
}

function changesNames(node: Node): boolean {
  return (
    isBinary(node, ...assignmentOperators) || isName(node, 'use') || (isBinary(node, ' ') && node.right.kind === '[')
  );
}

export function isAsk(node: Node, isAssigned: IsAssigned): node is Binary {
  return (
    isBinary(node, ' ') && isName(node.left) && askingWords.includes(node.left.text) && !isAssigned(node.left.text)
  );
}

/**
 * The parts of a look that count for the script, in order: `rank(N = M)` assigns, and `netList summands M` names the
 * subject. What lies in a function or under a condition is not among them.
 */
export function effectsOf(look: Node, isAssigned: IsAssigned): Node[] {
  let shown = look;
  for (let call = asCall(shown); call.argument && isLookingWord(call.word, isAssigned); call = asCall(shown)) {
    if (isAsk(shown, isAssigned)) break;
    shown = call.argument;
  }
  if (shown !== look && !isLook(shown, isAssigned) && someNode(shown, changesNames)) return [shown];
  const asks: Node[] = [];
  const pending = [shown];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isAsk(node, isAssigned)) asks.push(node);
    else if (node.kind !== 'control' && !isBinary(node, '->', 'and', 'or')) {
      for (const child of childrenOf(node).toReversed()) pending.push(child);
    }
  }
  return asks;
}

/** Whether nothing is lost if the look, apart from those effects, is left unfinished. */
export function canBeLeft(look: Node, effects: readonly Node[], isOwnFunction: IsAssigned): boolean {
  const acts = (word: string): boolean =>
    askingWords.includes(word) ||
    /^(random|setRandomSeed|generalEndomorphism|remove|exit)/.test(word) ||
    isOwnFunction(word);
  const pending = [look];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (effects.includes(node)) continue;
    if (changesNames(node) || (isName(node) && acts(node.text))) return false;
    for (const child of childrenOf(node)) pending.push(child);
  }
  return true;
}
