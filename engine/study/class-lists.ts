import type { PersistenceSummand, Result, RingDescription, Setting, Summand } from '../result/result.ts';
import type { Study } from '../result/study.ts';

export type ListedClass = Omit<Summand, 'multiplicity'> | PersistenceSummand;

/** Classes over one ring whose families are numbered together. */
export interface ClassList {
  readonly setting: Setting;
  readonly field: string;
  readonly ring?: RingDescription;
  readonly classes: readonly ListedClass[];
}

/** A result has one list. A study has one for each of its columns, for each of its rings, or for its graph. */
export function classListsOf(outcome: Result | Study): ClassList[] {
  if (!('kind' in outcome)) return [{ ...outcome, classes: outcome.summands }];
  if (outcome.kind === 'iterates') return [outcome];
  if (outcome.kind === 'fields') return outcome.columns.map((column) => ({ ...column, classes: column.summands }));
  return outcome.rings.map((ring) => ({ ...ring, classes: ring.families }));
}

/** The first class of each family. */
export function familiesOf({ classes }: ClassList): ListedClass[] {
  const seen = new Set<number>();
  return classes.filter(({ family }) => !seen.has(family) && seen.add(family));
}

/** Modules over one ring that may be isomorphic up to twist, under keys that are only handed back. */
export interface Lookalikes {
  readonly setting: Exclude<Setting, 'persistence'>;
  readonly ring: RingDescription;
  readonly modules: readonly (Pick<Summand, 'degrees' | 'presentation'> & { key: string })[];
}

/** For the key of each module that is proved isomorphic up to twist to an earlier one, the key of that. */
export type Matches = Readonly<Record<string, string>>;
