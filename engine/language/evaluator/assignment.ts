import type { Session } from './session.ts';
import { isField, isModule, type Value } from './values.ts';

/** As in Macaulay2, assigning a ring makes its variables the current ones. */
export function assign(session: Session, name: string, given: Value): Value {
  const value = withName(given, name);
  if (value.kind === 'ring' && !isField(value.ring)) session.use(value.ring);
  if (value.kind === 'ring' && isField(value.ring)) {
    session.nameGenerators(value.ring.field, (old) => old.kind !== 'polynomial' || old.variable === undefined);
  }
  session.set(name, value);
  return value;
}

/** A label that says how the module was made is worth more than its name. */
function withName(value: Value, name: string): Value {
  if (value.kind === 'ring' || value.kind === 'ideal' || value.kind === 'matrix') return { ...value, name };
  if (!isModule(value)) return value;
  const { label } = value;
  const plain = label.kind === value.kind || (label.kind === 'cokernel' && !label.name);
  return plain ? { ...value, label: { kind: value.kind, name } } : value;
}
