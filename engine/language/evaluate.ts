import type { Field } from '../field/field.ts';
import { rank } from '../linalg/echelon.ts';
import type { Presentation } from '../module/presentation.ts';
import type { ModuleSubject } from '../module/subject.ts';
import { constantPart } from '../ring/coefficients.ts';
import { constantTerm } from '../ring/polynomial.ts';
import { Refusal } from '../support/errors.ts';
import { asField } from './evaluator/expect.ts';
import { Interpreter } from './evaluator/interpreter.ts';
import { asSubject, presented } from './evaluator/modules.ts';
import { Session } from './evaluator/session.ts';
import { isField, type ModuleValue, type Pushforward, type Value } from './evaluator/values.ts';
import type { Label } from './label.ts';
import { withDefaultLimits, type Limits } from './limits.ts';
import { parseScript, reading } from './syntax/script.ts';
import type { Node } from './syntax/tree.ts';

export interface EvaluateOptions {
  readonly limits?: Partial<Limits>;
}

export interface Evaluation {
  readonly subject: ModuleSubject;
  readonly label: Label;
  /** The user's matrix as `relations`, with the degrees of its rows, if the subject is that matrix or its cokernel. */
  readonly matrix?: Presentation;
  /** Set if the subject is a Frobenius pushforward. */
  readonly frobenius?: Pushforward;
}

/** The subject of a script, not yet decomposed. A fault of the script is a `Refusal` with its place. */
export function evaluateScript(text: string, options: EvaluateOptions = {}): Evaluation {
  return withLastValue(text, options, (value, session) => {
    const module = asSubject(session, value);
    const { label, matrix, frobenius } = module;
    if (isField(module.ring)) {
      throw new Refusal(
        'This lies over a field, not a ring with variables. Declare R = QQ[x,y], and write matrix(R, {{..}}).',
      );
    }
    const subject = module.subject();
    const notes = [...session.notes, ...subject.notes, ...(subject.setting === 'local' ? localNotes(module) : [])];
    return { subject: { ...subject, notes }, label, ...(matrix && { matrix }), ...(frobenius && { frobenius }) };
  });
}

/** A field in the input language, such as `ZZ/7`, `GF(7,2)` or `toField(QQ[i]/(i^2+1))`. */
export function parseField(text: string, options: EvaluateOptions = {}): Field {
  return withLastValue(text, options, asField);
}

/** Runs the statements, and hands on the last value that is not passed over. */
export function withLastValue<T>(
  text: string,
  options: EvaluateOptions,
  use: (value: Value, session: Session) => T,
): T {
  const session = new Session(withDefaultLimits(options.limits));
  const { source, statements } = parseScript(text, session.limits);
  const interpreter = new Interpreter(session, source);
  return reading(text, () => {
    let last: { value: Value; statement: Node } | undefined;
    let prompt = -1;
    for (const statement of statements) {
      const value = interpreter.at(statement, () => interpreter.evaluate(statement));
      if (value.kind === 'symbol') throw value.unknown();
      if (value.kind === 'nothing') continue;
      last = { value, statement };
      while (source.prompts[prompt + 1]?.offset <= statement.start) prompt++;
      if (prompt >= 0) session.set(`o${source.prompts[prompt].number}`, value);
      session.set('oo', value);
    }
    if (!last)
      throw new Refusal(
        'The script is empty: there is nothing to decompose. Try R = QQ[x,y] and then coker matrix{{x,y}}.',
      );
    const { value, statement } = last;
    return interpreter.at(statement, () => use(value, session));
  });
}

function localNotes(value: ModuleValue): string[] {
  const shift = 'To look at another point, move it to the origin: write x+1 for x, say.';
  if (value.ring.ideal.some((f) => constantTerm(f) !== undefined)) {
    throw new Refusal(
      `Input that is not homogeneous is taken at the origin, but the origin is not on this variety. ${shift}`,
    );
  }
  const note =
    'The input is not homogeneous, so it is taken at the origin: the summands are those over the local ring there.';
  if (value.frobenius) return [note];
  const { degrees, relations } = presented(value);
  const vanishes = degrees.length > 0 && degrees.length <= 2000 && rank(constantPart(relations)) === degrees.length;
  return vanishes ? [note, `The module is zero at the origin, whatever it is at other points. ${shift}`] : [note];
}
