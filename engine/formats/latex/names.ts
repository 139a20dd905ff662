import type { Identity, ModuleResult, PersistenceResult, Recognition, Setting } from '../../result/result.ts';
import { getOrCreate } from '../../support/lists.ts';
import { leadingName, namesFromScript } from '../proved-names.ts';
import { idealLatex } from './polynomial.ts';
import { structureSheafName, twistedName, twistSuffix } from './rings.ts';
import { bracketed, maximalIdealName, standardName, twistOfName } from './standard-names.ts';
import { symbol, type Typeset } from './symbols.ts';

/** The names that a user gave, by family. Any text will do: `E` and `L_1` become symbols, the rest stays text. */
export type GivenNames = Readonly<Record<number, string | TwistedName | undefined>>;

/** The first class of the family is the module of this name, twisted by so much. */
export interface TwistedName {
  readonly name: string;
  /** For a proved name, which is no mere symbol. */
  readonly latex?: string;
  readonly twist: readonly number[];
}

/** Given names for each list of classes in a study: its columns, its rings, or its one graph. */
export type StudyNames = readonly GivenNames[];

/** What the name of a class depends on. */
export interface Nameable {
  readonly family: number;
  readonly degrees?: readonly (readonly number[])[];
  readonly twist?: readonly number[];
  readonly recognised?: Recognition;
  readonly identity?: Identity;
}

/** The letter of the default names, and how many of its indices are taken. Naming advances the count. */
export interface Numbering {
  readonly letter: string;
  used: number;
}

/** A cyclic module goes by the name R/I while the generators of I are at most this long. */
const longestIdealInName = 16;

function untwistedName(recognised: Recognition, setting: Setting): Typeset {
  const sheaf = setting === 'sheaf';
  switch (recognised.kind) {
    case 'free':
      return sheaf ? structureSheafName : symbol('R');
    case 'residue-field':
      return symbol('k');
    case 'maximal-ideal':
      return maximalIdealName;
    default: {
      const ideal = { latex: idealLatex(recognised.ideal), text: `(${recognised.ideal.join(', ')})` };
      if (recognised.kind === 'ideal') return ideal;
      const ring = sheaf ? structureSheafName : symbol('R');
      return { latex: `${ring.latex}/${ideal.latex}`, text: `${ring.text}/${ideal.text}` };
    }
  }
}

/** What a summand was recognised as, in full: `R(-1)`, `(R/(x, y))(-2)`, or an ideal by its generators. */
export function recognitionName(recognised: Recognition, setting: Setting): Typeset {
  const name = untwistedName(recognised, setting);
  const needsBrackets = recognised.kind === 'quotient' && twistSuffix(recognised.twist) !== '';
  return twistedName(needsBrackets ? bracketed(name) : name, recognised.twist);
}

export function servesAsName(recognised: Recognition | undefined, setting: Setting): boolean {
  if (!recognised || recognised.kind === 'ideal') return false;
  if (recognised.kind !== 'quotient') return true;
  return setting !== 'sheaf' && recognised.ideal.join().length <= longestIdealInName;
}

/** The name that was proved of a class, unless what it was recognised as serves. */
export function provedName(
  { recognised, identity }: Omit<Nameable, 'family'>,
  setting: Setting,
): TwistedName | undefined {
  const proved = servesAsName(recognised, setting) ? undefined : leadingName(identity);
  if (!proved) return undefined;
  const { text, latex } = standardName(proved.of, setting);
  return { name: text, latex, twist: proved.twist };
}

/** The d for which the class is first(d). Twisting by d lowers the sum of the degrees of n generators by n d. */
export function relativeTwist(
  { degrees = [], twist }: Omit<Nameable, 'family'>,
  { degrees: first = [] }: Omit<Nameable, 'family'>,
): number[] {
  if (twist) return [...twist];
  const total = (vectors: typeof degrees, i: number): number => vectors.reduce((sum, vector) => sum + vector[i], 0);
  return (degrees[0] ?? []).map((_, i) => (total(first, i) - total(degrees, i)) / degrees.length);
}

export function sumOfTwists(a: readonly number[], b: readonly number[]): number[] {
  return (a.length > b.length ? a : b).map((_, i) => (a[i] ?? 0) + (b[i] ?? 0));
}

/**
 * A name for each class. A family that was neither recognised nor named, by the user or by proof, is M_1, M_2, ... in order of appearance, and
 * its later members are twists of its first.
 */
export function nameClasses(
  classes: readonly Nameable[],
  setting: Setting,
  given: GivenNames = {},
  numbering: Numbering = { letter: 'M', used: 0 },
): Typeset[] {
  const families = new Map<number, { first: Nameable; name: Typeset | undefined; offset: readonly number[] }>();
  const taken = new Set(namesFromScript(classes));
  const next = (): string => {
    while (taken.has(`${numbering.letter}_${++numbering.used}`));
    return `${numbering.letter}_${numbering.used}`;
  };
  return classes.map((entry) => {
    const { first, name, offset } = getOrCreate(families, entry.family, () => {
      const standard = servesAsName(entry.recognised, setting)
        ? undefined
        : (provedName(entry, setting) ?? { name: next(), twist: [] });
      const own = given[entry.family] ?? '';
      const asked: TwistedName = typeof own === 'string' ? { name: own, twist: [] } : own;
      const chosen: TwistedName | undefined = asked.name.trim() ? asked : standard;
      const name = chosen && (chosen.latex ? { text: chosen.name, latex: chosen.latex } : symbol(chosen.name.trim()));
      return { first: entry, name, offset: chosen?.twist ?? [] };
    });
    if (name) return twistOfName(name, sumOfTwists(relativeTwist(entry, first), offset));
    if (entry.recognised) return recognitionName(entry.recognised, setting);
    return twistedName(
      bracketed(recognitionName(first.recognised as Recognition, setting)),
      relativeTwist(entry, first),
    );
  });
}

/** A name for each of some classes that are taken up to twist, and so lie in different families. */
export function nameFamilies(
  classes: readonly Nameable[],
  setting: Setting,
  given?: GivenNames,
  numbering?: Numbering,
): Typeset[] {
  const untwisted = classes.map(({ recognised }, family) => ({
    family,
    recognised: recognised && { ...recognised, twist: [] },
  }));
  return nameClasses(untwisted, setting, given, numbering);
}

type Classes = Pick<ModuleResult, 'setting' | 'summands'> | Pick<PersistenceResult, 'setting' | 'summands'>;

/** The name of each entry of `result.summands`. */
export function classNames(result: Classes, given?: GivenNames, numbering?: Numbering): Typeset[] {
  const classes =
    result.setting === 'persistence' ? result.summands.map(({ family }) => ({ family })) : result.summands;
  return nameClasses(classes, result.setting, given, numbering);
}
