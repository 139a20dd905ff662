import type { Label } from '../../subject/label.ts';
import { askingWords } from '../syntax/looks.ts';
import type { Source } from '../syntax/source.ts';
import { withoutBrackets, type Node } from '../syntax/tree.ts';
import type { Session } from './session.ts';
import { isModule, type Value } from './values.ts';

/** What a formula calls a subject that has no name. */
const standIns: Partial<Record<Label['kind'], string>> = { module: 'M', sheaf: 'F', cokernel: 'A' };
const longestExpression = 60;

/** The functions whose last argument appears in the left side of a formula. */
const showingWords = new Set([...askingWords, 'frobeniusPushforward', 'frobeniusPullback']);

/** With one spacing, since the cache does not tell spacings apart. */
function expressionOf(source: Source, node: Node): string {
  const { start, end } = withoutBrackets(node);
  const text = source.text
    .slice(start, Math.min(end, start + 4 * longestExpression))
    .replace(/\s+/g, ' ')
    .replace(/ ?([^\p{L}\d' ]) ?/gu, '$1')
    .replace(/(?<!\^)\*\*|\+\+|=>/g, ' $& ')
    .replaceAll(',', ', ');
  return text.length > longestExpression ? `${text.slice(0, longestExpression)}...` : text;
}

/**
 * A module without a name is called by its expression where a letter would mislead: `summands(M ** M)` must not read
 * "M = ...". That is so when the script uses the letter, and in a session, which has many subjects.
 */
export function calledByExpression(session: Session, source: Source, node: Node, value: Value): Value {
  if (!isModule(value) || ('name' in value.label && value.label.name)) return value;
  const letter = standIns[value.label.kind];
  const misleads = letter && (session.get(letter) || (session.audience.answersAll && letter !== 'A'));
  return misleads ? { ...value, label: { kind: value.kind, name: expressionOf(source, node) } } : value;
}

/** The same for the last argument of a function that shows it. */
export function withShownArgument(session: Session, source: Source, word: string, node: Node, argument: Value): Value {
  if (!showingWords.has(word)) return argument;
  if (argument.kind !== 'sequence') return calledByExpression(session, source, node, argument);
  if (node.kind !== '(' || node.items.length !== argument.items.length) return argument;
  return {
    ...argument,
    items: argument.items.map((item, k) => calledByExpression(session, source, node.items[k], item)),
  };
}
