import { subjectData } from '../api/module-value.ts';
import type { Field } from '../field/field.ts';
import { realise, type Evaluation } from '../subject/realise.ts';
import { subjectIn } from './builtins/summands/splitting.ts';
import { asField } from './evaluator/expect.ts';
import type { SessionOptions } from './evaluator/session.ts';
import { withLastValue } from './script/subject.ts';

/** The seed is for `random`, and for the summands that a script goes on with. */
export type EvaluateOptions = SessionOptions;

/** The subject of a script, not yet decomposed. A fault of the script is a `Refusal` with its place. */
export function evaluateScript(text: string, options: EvaluateOptions = {}): Evaluation {
  return withLastValue(text, options, (value, session, noteOtherQuestions) => {
    const subject = subjectIn(session, value);
    noteOtherQuestions(subject);
    return realise(subjectData(subject, [...session.notes]));
  });
}

/** A field in the input language, such as `ZZ/7`, `GF(7,2)` or `toField(QQ[i]/(i^2+1))`. */
export function parseField(text: string, options: EvaluateOptions = {}): Field {
  return withLastValue(text, options, asField);
}
