import { vocabulary } from '../../../engine/entries/syntax.ts';

const WIDTH = 100;
const overview = `Type a statement as in Macaulay2, such as R = ZZ/7[x,y] and then summands coker matrix{{x,y},{y,x}}.
help NAME explains a name, and Tab completes one. Ctrl+C stops a computation, restart clears the session, and exit ends it.`;

function wrapped(words: readonly string[]): string {
  const lines = [''];
  for (const word of words) {
    if (lines[lines.length - 1].length + word.length >= WIDTH) lines.push('');
    lines[lines.length - 1] += `${word} `;
  }
  return lines.map((line) => `  ${line.trimEnd()}`).join('\n');
}

/** The answer to `help` or `help NAME`, if the line is one of these. */
export function helpFor(line: string): string | undefined {
  const match = /^\s*(?:help|viewHelp|\?)(?:(?:\s+|\s*(?=[("]))\(?"?([\w']+)"?\)?)?\s*;?\s*$/.exec(line);
  if (!match) return undefined;
  const [, name] = match;
  const names = vocabulary()
    .map((word) => word.name)
    .sort((a, b) => a.localeCompare(b, 'en'));
  if (name === undefined) return `${overview}\n\n${wrapped(names)}`;
  const word = vocabulary().find((each) => each.name === name);
  if (word) return `${word.signature}\n${wrapped(word.help.split(' '))}`;
  const near = names.filter((other) => other.toLowerCase().includes(name.toLowerCase()));
  return `The language has no name ${name}. ${near.length > 0 ? `These contain it:\n${wrapped(near)}` : 'help lists all that it has.'}`;
}

/** The names that complete the end of a line, and the part of them that is typed. */
export function completions(line: string, assigned: readonly string[]): [string[], string] {
  const [typed = ''] = /[\p{L}][\p{L}\d']*$/u.exec(line) ?? [];
  const names = new Set([...assigned, ...vocabulary().map(({ name }) => name), 'help']);
  return [typed ? [...names].filter((name) => name.startsWith(typed)).sort() : [], typed];
}
