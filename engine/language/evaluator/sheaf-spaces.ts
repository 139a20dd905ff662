import type { ModuleValue, Value } from './values.ts';

/** For the sheaves that `Hom` and `Ext` made: the vector space that Macaulay2 gives in their place. */
export const spacesOfSheaves = new WeakMap<ModuleValue['subject'], () => ModuleValue>();

/** The value, or the vector space that it stands for. */
export function asGlobalSpace(value: Value): Value {
  return (value.kind === 'sheaf' && spacesOfSheaves.get(value.subject)?.()) || value;
}

/** The questions that are answered for that space. */
const aboutSize = new Set(['rank', 'numgens', 'degree', 'dim', 'length']);

/** Applies a function of one value, with such a sheaf taken as Macaulay2 takes it where it matters. */
export function mindingSpaces(name: string, values: readonly Value[], run: (values: readonly Value[]) => Value): Value {
  const [first] = values;
  const space = values.length === 1 && first.kind === 'sheaf' && spacesOfSheaves.get(first.subject);
  if (!space) return run(values);
  if (aboutSize.has(name)) return run([space()]);
  const result = run(values);
  const isSame = name === 'prune' || name === 'minimalPresentation' || name === 'trim';
  if (isSame && result.kind === 'sheaf') spacesOfSheaves.set(result.subject, space);
  return result;
}
