import { isHomogeneousModule } from '../../module/subquotient.ts';
import { Allowance } from '../../ring/groebner/budget.ts';
import { printSparse } from '../../ring/text-matrix.ts';
import type { Label } from '../../subject/label.ts';
import { realise } from '../../subject/realise.ts';
import type { NamedModule, Subject } from '../../subject/subject.ts';
import { asModule, generatorCount, presented } from '../evaluator/modules.ts';
import type { Session } from '../evaluator/session.ts';
import type { ModuleValue } from '../evaluator/values.ts';

/** Field operations to present each named module. One that takes longer, or is larger, is not tried. */
const PRESENTING_BUDGET = 1e8;
const MOST_GENERATORS = 500;
const MOST_NAMES = 40;
/** The names of earlier output, and those that a result has for something else. */
const RESERVED = /^(oo|o\d+|R|X|k|m|[OSQT]_X)$/;

/** The subject with the other modules over its ring that have a global name, or the sheaves if it is one. */
export function withNamedModules(data: Subject, subject: ModuleValue, session: Session): Subject {
  const named: NamedModule[] = [];
  const { setting } = realise(data).subject;
  for (const [name, value] of session.globals.bindings) {
    const other =
      value?.kind === 'ideal' || value?.kind === 'module' || value?.kind === 'sheaf' ? asModule(value) : undefined;
    if (!other || other.kind !== subject.kind || other.ring !== subject.ring || other.frobenius) continue;
    const isPushed = subject.frobenius?.of().subject === other.subject;
    const isTaken = RESERVED.test(name) || (name === nameIn(subject.label) && !isPushed);
    if (isTaken || other.subject === subject.subject || named.length === MOST_NAMES) continue;
    const module = new Allowance(PRESENTING_BUDGET).attempt(
      () =>
        generatorCount(other) <= MOST_GENERATORS &&
        (setting === 'local' || (!other.atOrigin && isHomogeneousModule(other.module()))) &&
        presented(other),
    );
    if (module) named.push({ name, degrees: module.degrees, relations: printSparse(module.relations) });
  }
  return named.length === 0 ? data : { ...data, named };
}

/** The name in the left side of the decomposition. No other module may go by it. */
function nameIn(label: Label): string | undefined {
  if ('of' in label) return nameIn(label.of);
  return ('name' in label ? label.name : undefined) ?? (label.kind === 'ideal' ? 'I' : undefined);
}
