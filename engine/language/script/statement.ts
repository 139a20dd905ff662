import { Jump } from '../core/function.ts';
import type { Interpreter } from '../evaluator/interpreter.ts';
import type { Session } from '../evaluator/session.ts';
import type { Value } from '../evaluator/values.ts';
import type { Source } from '../syntax/source.ts';
import type { Node } from '../syntax/tree.ts';

/** The value of a statement at the top of a script. It becomes `oo`, and `o3` after the prompt `i3`. */
export function runStatement(interpreter: Interpreter, source: Source, statement: Node): Value {
  const { session } = interpreter;
  session.steps = 0;
  try {
    const value = interpreter.at(statement, () => interpreter.valueOf(statement));
    if (value.kind !== 'nothing' && value.kind !== 'file') rememberOutput(session, source, statement, value);
    return value;
  } catch (error) {
    if (!(error instanceof Jump)) throw error;
    const home = error.word === 'return' ? 'function' : 'loop';
    const isHere = error.span.start >= statement.start && error.span.end <= statement.end;
    throw source.refusal(`Here ${error.word} is used outside a ${home}.`, isHere ? error.span : statement);
  }
}

export function rememberOutput(session: Session, source: Source, statement: Node, value: Value): void {
  const prompt = source.prompts.findLast(({ offset }) => offset <= statement.start);
  remember(session, 'oo', value);
  if (prompt) remember(session, `o${prompt.number}`, value);
}

/** A variable of a ring keeps its name. */
export function remember(session: Session, name: string, value: Value): void {
  const old = session.get(name);
  if (old?.kind !== 'polynomial' || old.ring.names[old.variable ?? -1] !== name) session.set(name, value);
}

/** Macaulay2 takes a line that starts with a sign as a statement of its own, and so silently loses the term. */
export function refuseLostTerm(source: Source, { start }: Node, isLast: boolean): void {
  const sign = source.text[start];
  if (source.prompts.length > 0 || !(sign === '+' || (sign === '-' && !isLast))) return;
  throw source.refusal(
    `A line that starts with ${sign} does not continue the one before. Move the sign to the end of that line.`,
    { start, end: start + 1 },
  );
}
