import type { Session } from './session.ts';
import { isField, isModule, type Value } from './values.ts';

/** As in Macaulay2, assigning a ring to a global name with = makes its variables the current ones, and := does not. */
export function assign(session: Session, name: string, operator: string, given: Value): Value {
  const scope = operator === ':=' ? session.scope : session.scope.holder(name);
  const isGlobal = scope === session.globals;
  const value = withName(given, name);
  if (value.kind === 'ring' && !isField(value.ring) && isGlobal) {
    session.ringNames.set(value.ring, name);
    if (operator === '=') session.use(value.ring);
    else if (value.ring.equations.length > 0) {
      session.notes.add(
        `As in Macaulay2, ${name} := .. does not move the variables to the quotient. That takes use ${name}.`,
      );
    }
  }
  if (value.kind === 'variety' && isGlobal) session.varietyNames.set(value.ring, name);
  if (value.kind === 'ring' && isField(value.ring)) {
    session.nameGenerators(value.ring.field, (old) => old.kind !== 'polynomial' || old.variable === undefined);
  }
  session.set(name, value, scope);
  if (isGlobal) session.audience.leave(value);
  return value;
}

/** A label that says how the module was made is worth more than its name. */
function withName(value: Value, name: string): Value {
  if (value.kind === 'ring' || value.kind === 'ideal' || value.kind === 'matrix') return { ...value, name };
  if (value.kind === 'function' && !value.name) return { ...value, name };
  if (!isModule(value)) return value;
  const { label } = value;
  const plain = label.kind === value.kind || (label.kind === 'cokernel' && !label.name);
  return plain ? { ...value, label: { kind: value.kind, name } } : value;
}
