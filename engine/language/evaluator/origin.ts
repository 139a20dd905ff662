import type { Ring } from '../../ring/ring.ts';
import { isCollection, type Value } from './values.ts';

/** Whether the value, or an item of it, was made by a step that is right at the origin only. */
export function isLocal(value: Value, localRings: ReadonlySet<Ring>, seen?: Set<Value>): boolean {
  if (isCollection(value)) {
    // A list may hold one list many times over, as after L = {L, L}.
    const met = seen ?? new Set();
    return !met.has(value) && met.add(value) && value.items.some((item) => isLocal(item, localRings, met));
  }
  return 'ring' in value && (('atOrigin' in value && value.atOrigin === true) || localRings.has(value.ring));
}

/** The value, remembered as right at the origin only. A ring is remembered by the session, since there is one of each. */
export function asLocal(value: Value): Value {
  if (isCollection(value)) return { kind: value.kind, items: value.items.map(asLocal) };
  return 'ring' in value && value.kind !== 'ring' ? Object.assign({ ...value }, { atOrigin: true }) : value;
}
