import { attempt, type KeptResult, type TranscriptEntry } from '../../engine/entries/basics.ts';
import { isUnfinished, statementsOf, vocabulary } from '../../engine/entries/syntax.ts';

type Statements = ReturnType<typeof statementsOf>;

const linesOf = (script: string): string[] => script.split(/\r\n?|\n/);
const lastLine = ({ place }: Statements[number]): number => place.endLine ?? place.line;
const mostLinesTried = 200;

function parsed(script: string): Statements | undefined {
  const statements = attempt(() => statementsOf(script));
  return Array.isArray(statements) ? statements : undefined;
}

/** The script up to the end of the statement in a line, and the line to go on in. A fault further down does not matter. */
export function scriptThrough(script: string, line: number): { script: string; next: number } {
  const lines = linesOf(script);
  const through = (last: number): string => lines.slice(0, last).join('\n');
  const statements = parsed(script);
  let last = line;
  for (const statement of statements ?? [])
    if (statement.place.line <= last) last = Math.max(last, lastLine(statement));
  while (!statements && last < Math.min(lines.length, line + mostLinesTried) && isUnfinished(through(last))) last++;
  const following = statements?.find(({ place }) => place.line > last)?.place.line;
  return { script: through(last), next: following ?? (lines[last - 1].trim() ? last + 1 : last) };
}

/** The wanted name if it is one and is free, and else the first free one of `E`, `E1`, `E2`, ... */
function freshName(script: string, letter: string, wanted = ''): string {
  const taken = new Set([...(script.match(/\p{L}[\p{L}\d']*/gu) ?? []), ...vocabulary().map(({ name }) => name)]);
  let name = /^[A-Z][A-Za-z\d]*$/.test(wanted) && !taken.has(wanted) ? wanted : letter;
  for (let number = 1; taken.has(name); number++) name = `${letter}${number}`;
  return name;
}

/** The script with some words before a statement. */
function withPrefix(script: string, { line, column }: TranscriptEntry['place'], prefix: string): string {
  const lines = linesOf(script);
  const text = lines[line - 1];
  return lines.with(line - 1, text.slice(0, column - 1) + prefix + text.slice(column - 1)).join('\n');
}

/** A script with one subject, ending in the list of its summands under a name. */
export function withSummandList(script: string): string {
  const last = parsed(script)?.at(-1);
  if (!last) return script;
  const list = freshName(script, 'L');
  const lines = linesOf(script).slice(0, lastLine(last));
  const [, name, value = last.text] = /^([\p{L}][\p{L}\d']*) *:?= *(?![=>])([^]*)/u.exec(last.text) ?? [];
  const isList = /^(summands|directSummands)\b/.test(value);
  if (name) return [...lines, ...(isList ? [] : [`${list} = summands ${name}`])].join('\n');
  if (isList) return withPrefix(lines.join('\n'), last.place, `${list} = `);
  if (/^isIndecomposable\b/.test(value))
    return [...lines, value.replace('isIndecomposable', `${list} = summands`)].join('\n');
  return [...lines, `${list} = summands oo`].join('\n');
}

/**
 * The script with a statement that names one summand, and the line of that statement. The list gets a name if it has
 * none. The statement goes to the end, unless a later one might give the list's name another meaning.
 */
export function withSummand(
  script: string,
  place: TranscriptEntry['place'],
  { list = '', positions }: KeptResult,
  index: number,
  wanted: string,
): { script: string; line: number } {
  const isNamed = !list.startsWith('(');
  const name = isNamed ? list : freshName(script, 'L');
  const lines = linesOf((isNamed ? script : withPrefix(script, place, `${name} = `)).trimEnd());
  const own = place.endLine ?? place.line;
  const later = lines.slice(own).join('\n');
  const rebinding = new RegExp(
    `\\b${name}\\b[^\\n#_]*(?<![=<>!])=(?![=>])|\\bfor +${name}\\b|\\[[^\\]]*\\b${name}\\b|^end\\b`,
    'm',
  );
  const line = (rebinding.test(later) ? own : lines.length) + 1;
  const statement = `${freshName(lines.join('\n'), 'E', wanted)} = ${name}#${positions[index]}`;
  return { script: lines.toSpliced(line - 1, 0, statement).join('\n'), line };
}
