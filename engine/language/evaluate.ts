import { subjectData } from '../api/module-value.ts';
import type { Field } from '../field/field.ts';
import { realise, type Evaluation } from '../subject/realise.ts';
import { subjectIn } from './builtins/summands/splitting.ts';
import { asField } from './evaluator/expect.ts';
import type { SessionOptions } from './evaluator/session.ts';
import { withNamedModules } from './script/named-modules.ts';
import { withLastValue } from './script/subject.ts';

/** The seed is for `random`, and for the summands that a script goes on with. */
export interface EvaluateOptions extends SessionOptions {
  /** Whether the subject holds the other modules that the script has named. */
  readonly names?: boolean;
}

/** The subject of a script, not yet decomposed. A fault of the script is a `Refusal` with its place. */
export function evaluateScript(text: string, options: EvaluateOptions = {}): Evaluation {
  return withLastValue(text, options, (value, session, noteOtherQuestions) => {
    const subject = subjectIn(session, value);
    noteOtherQuestions(subject);
    const data = subjectData(subject, [...session.notes]);
    return realise(options.names ? withNamedModules(data, subject, session) : data);
  });
}

/** A field in the input language, such as `ZZ/7`, `GF(7,2)` or `toField(QQ[i]/(i^2+1))`. */
export function parseField(text: string, options: EvaluateOptions = {}): Field {
  return withLastValue(text, options, asField);
}
