import type { Copy, Summands } from '../../../api/splitting.ts';
import { carrierOf, retractOf } from '../../../api/summand-maps.ts';
import { isConstant } from '../../../ring/polynomial.ts';
import { asIndex } from '../../evaluator/expect.ts';
import { mapValue } from '../../evaluator/maps.ts';
import { asLocal } from '../../evaluator/origin.ts';
import type { Session } from '../../evaluator/session.ts';
import { isModule, type ModuleValue, type Value } from '../../evaluator/values.ts';

/** The items of a list of summands, each a sum of copies. */
export interface Parts {
  readonly summands: Summands;
  readonly groups: readonly (readonly Copy[])[];
}

const lastParts = new WeakMap<object, () => Parts>();

/** From now on `M_[i]` and `M^[i]` are the maps of these parts. */
export function rememberParts(module: ModuleValue, parts: () => Parts): void {
  lastParts.set(module.subject, parts);
}

export function noteUnit(session: Session, { decomposition: { subject, blocks = [] } }: Summands): void {
  if (subject.setting !== 'local') return;
  const hasUnit = blocks.some(({ denominator }) => denominator && !isConstant(denominator));
  session.notes.add(
    'The maps of these summands are maps over the local ring at the origin' +
      (hasUnit
        ? ', with their denominators cleared: a projection after its inclusion is a unit there, and need not be 1.'
        : '.'),
  );
}

/** `M_[i]` and `M^[i]`, for a module whose summands have been asked for. */
export function summandMap(session: Session, operator: string, left: Value, right: Value): Value | undefined {
  if ((operator !== '_' && operator !== '^') || right.kind !== 'array' || !isModule(left)) return undefined;
  const parts = lastParts.get(left.subject)?.();
  if (!parts) return undefined;
  const { summands, groups } = parts;
  const chosen = right.entries.flatMap((index) => groups[asIndex(index, groups.length)]);
  const { value, inclusion, projection } = retractOf(summands, chosen);
  const whole = carrierOf(summands);
  const map = operator === '_' ? mapValue(whole, value, inclusion) : mapValue(value, whole, projection);
  noteUnit(session, summands);
  return value.atOrigin ? asLocal(map) : map;
}
