import { subjectData } from '../api/module-value.ts';
import type { Field } from '../field/field.ts';
import { realise, type Evaluation } from '../subject/realise.ts';
import type { Limits } from '../support/limits.ts';
import { asField } from './evaluator/expect.ts';
import { asSubject } from './evaluator/modules.ts';
import { withLastValue } from './evaluator/statements.ts';

export interface EvaluateOptions {
  readonly limits?: Partial<Limits>;
  /** For `random`, and for the summands that the script goes on with. The default is 0. */
  readonly seed?: number;
}

/** The subject of a script, not yet decomposed. A fault of the script is a `Refusal` with its place. */
export function evaluateScript(text: string, options: EvaluateOptions = {}): Evaluation {
  return withLastValue(text, options.limits, (value, session) =>
    realise(subjectData({ ...asSubject(session, value), atOrigin: session.isAtOrigin }, [...session.notes])),
  );
}

/** A field in the input language, such as `ZZ/7`, `GF(7,2)` or `toField(QQ[i]/(i^2+1))`. */
export function parseField(text: string, options: EvaluateOptions = {}): Field {
  return withLastValue(text, options.limits, asField);
}
