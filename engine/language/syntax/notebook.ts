import { Refusal } from '../../support/errors.ts';
import { withDefaultLimits, type Limits } from '../../support/limits.ts';
import { assignmentOperators } from './grammar.ts';
import { askingWords, isAsk, isLook } from './looks.ts';
import { parseScript } from './script.ts';
import { isBinary, isName, someNode, type Node } from './tree.ts';

const hasName = (root: Node, ...names: string[]): boolean =>
  someNode(root, (node) => isName(node) && names.includes(node.text));
const asks = (statement: Node): boolean => hasName(statement, ...askingWords);
const writes = (statement: Node): boolean =>
  hasName(statement, 'print') || someNode(statement, (node) => 'operator' in node && node.operator === '<<');

/** Whether a statement is there to be answered, and not to prepare for later ones. */
function isQuestion(statement: Node): boolean {
  const prepares =
    isBinary(statement, ...assignmentOperators) || (isBinary(statement, ' ') && isName(statement.left, 'use'));
  const declaresRing = isBinary(statement, ' ') && statement.right.kind === '[';
  return asks(statement) || !(prepares || declaresRing);
}

/** Whether a script needs a session: it asks more than one thing, or something other than for one decomposition. */
export function needsSession(text: string): boolean {
  try {
    const { statements } = parseScript(text);
    const [question, ...others] = statements.filter(isQuestion);
    if (!question) return false;
    if (others.length > 0 || statements.some(writes)) return true;
    if (asks(question) && question !== statements.at(-1)) return true;
    const value = isBinary(question, ...assignmentOperators) ? question.right : question;
    return !isAsk(value, () => false) && (asks(value) || value.kind === 'control' || isLook(value, () => false));
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

function changesValue(node: Node): boolean {
  if (isBinary(node, ...assignmentOperators)) return someNode(node.left, (part) => isBinary(part, '#', '.'));
  // A function may assign to a name that it has closed over.
  if (isBinary(node, '->'))
    return someNode(node.right, (part) => isBinary(part, ...assignmentOperators) && part.operator !== ':=');
  if (isName(node) && ['remove', 'method', 'memoize', 'mutableMatrix'].includes(node.text)) return true;
  // With known summands, `summands` changes what `M_[i]` means.
  return isAsk(node, () => false) && node.right.kind === '(' && node.right.items.length > 1;
}

/** Whether all that a script does is undone by putting the global names back, since it changes no value in place. */
export function canBeUndone(text: string, limits?: Partial<Limits>): boolean {
  return !parseScript(text, withDefaultLimits(limits)).statements.some((statement) =>
    someNode(statement, changesValue),
  );
}
