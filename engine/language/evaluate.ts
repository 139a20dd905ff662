import type { Field } from '../field/field.ts';
import { rank } from '../linalg/echelon.ts';
import type { Presentation } from '../module/presentation.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import { constantPart } from '../ring/coefficients.ts';
import { constantTerm } from '../ring/polynomial.ts';
import { Refusal } from '../support/errors.ts';
import { range } from '../support/lists.ts';
import { asField } from './evaluator/expect.ts';
import { asSubject } from './evaluator/modules.ts';
import { withLastValue } from './evaluator/statements.ts';
import { isField, type ModuleValue, type Pushforward } from './evaluator/values.ts';
import type { Label } from '../subject/label.ts';
import type { Limits } from '../support/limits.ts';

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
  return withLastValue(text, options.limits, (value, session) => {
    const module = asSubject(session, value);
    const { label, matrix, frobenius } = module;
    if (isField(module.ring)) {
      throw new Refusal(
        'This lies over a field, not a ring with variables. Declare R = QQ[x,y], and write matrix(R, {{..}}).',
      );
    }
    const subject = module.subject();
    const setting = session.isAtOrigin && module.kind !== 'sheaf' ? 'local' : subject.setting;
    const notes = [...session.notes, ...subject.notes, ...(setting === 'local' ? localNotes(module) : [])];
    return {
      subject: { ...subject, setting, notes },
      label,
      ...(matrix && { matrix }),
      ...(frobenius && { frobenius }),
    };
  });
}

/** A field in the input language, such as `ZZ/7`, `GF(7,2)` or `toField(QQ[i]/(i^2+1))`. */
export function parseField(text: string, options: EvaluateOptions = {}): Field {
  return withLastValue(text, options.limits, asField);
}

/** Larger blocks are not tested for vanishing. */
const MOST_GENERATORS_TESTED = 2000;

function localNotes({ ring, frobenius, subject }: ModuleValue): string[] {
  const [x] = ring.names;
  const shift = `To look at another point, move it to the origin: for a point with ${x} = 1, write ${x}+1 for ${x} throughout.`;
  if (ring.ideal.some((f) => constantTerm(f) !== undefined)) {
    throw new Refusal(
      `Input that is not homogeneous is taken at the origin, but the origin is not on this variety. ${shift}`,
    );
  }
  const note =
    'The input is not homogeneous, so it is taken at the origin: the summands are those over the local ring there.';
  // A Frobenius pushforward has the support of its argument.
  const { blocks } = frobenius?.of() ?? subject();
  const vanishes = range(0, blocks.count).every((index) => {
    const { degrees, relations } = blocks.block(index);
    return degrees.length <= MOST_GENERATORS_TESTED && rank(constantPart(relations)) === degrees.length;
  });
  return vanishes ? [note, `The module is zero at the origin, whatever it is at other points. ${shift}`] : [note];
}
