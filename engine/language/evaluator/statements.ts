import { Refusal } from '../../support/errors.ts';
import { withDefaultLimits, type Limits } from '../../support/limits.ts';
import { parseScript, reading } from '../syntax/script.ts';
import type { Source } from '../syntax/source.ts';
import type { Node } from '../syntax/tree.ts';
import { Interpreter } from './interpreter.ts';
import { Session } from './session.ts';
import type { Value } from './values.ts';

/** Runs the statements of a script, and hands on the last value that is not passed over. */
export function withLastValue<T>(
  text: string,
  limits: Partial<Limits> | undefined,
  use: (value: Value, session: Session) => T,
): T {
  const session = new Session(withDefaultLimits(limits));
  const { source, statements } = parseScript(text, session.limits);
  const interpreter = new Interpreter(session, source);
  return reading(text, () => {
    let last: { value: Value; statement: Node } | undefined;
    let prompt = -1;
    for (const statement of statements) {
      if (last) refuseLostTerm(source, statement, statement === statements.at(-1));
      const value = interpreter.at(statement, () => {
        const found = interpreter.evaluate(statement);
        if (found.kind === 'symbol') throw found.unknown();
        return found;
      });
      if (value.kind === 'nothing') continue;
      last = { value, statement };
      while (source.prompts[prompt + 1]?.offset <= statement.start) prompt++;
      remember(session, 'oo', value);
      if (prompt >= 0) remember(session, `o${source.prompts[prompt].number}`, value);
    }
    if (!last)
      throw new Refusal(
        'The script is empty: there is nothing to decompose. Try R = QQ[x,y] and then coker matrix{{x,y}}.',
      );
    const { value, statement } = last;
    return interpreter.at(statement, () => use(value, session));
  });
}

/** Macaulay2 takes a line that starts with a sign as a statement of its own, and so silently loses the term. */
function refuseLostTerm(source: Source, { start }: Node, isSubject: boolean): void {
  const sign = source.text[start];
  if (source.prompts.length > 0 || !(sign === '+' || (sign === '-' && !isSubject))) return;
  throw source.refusal(
    `A line that starts with ${sign} does not continue the one before. Move the sign to the end of that line.`,
    { start, end: start + 1 },
  );
}

function remember(session: Session, name: string, value: Value): void {
  const old = session.get(name);
  if (old?.kind !== 'polynomial' || old.ring.names[old.variable ?? -1] !== name) session.set(name, value);
}
