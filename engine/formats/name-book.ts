import type { Result, Summand } from '../result/result.ts';
import type { Study } from '../result/study.ts';
import {
  classListsOf,
  familiesOf,
  type ClassList,
  type ListedClass,
  type Lookalikes,
  type Matches,
} from '../study/class-lists.ts';
import { getOrCreate, groupBy } from '../support/lists.ts';
import { classKeys } from './class-keys.ts';
import {
  provedName,
  relativeTwist,
  servesAsName,
  sumOfTwists,
  type GivenNames,
  type StudyNames,
  type TwistedName,
} from './latex/names.ts';
import { leadingName, namesFromScript, rootOf } from './proved-names.ts';
import { columnLetter } from './study/fields.ts';

type Outcome = Result | Study;

interface Naming extends Partial<TwistedName> {
  readonly name: string;
  /** The class that has the name, with this twist if there is one. */
  readonly bearer: ListedClass;
}

/** Larger summands are matched only if their presentations are the same: the test would take longer than the study. */
const mostGeneratorsMatched = 120;

/**
 * The names of the summands in the outcomes of one experiment. A name never stands for two modules. A module has one
 * name, if its presentations are the same or `matches` ties them. The first outcome is numbered as if it were alone.
 */
export class NameBook {
  private readonly matches: Matches;
  private readonly given = new Map<string, Naming>();
  private readonly standard = new Map<string, Naming>();
  private readonly storedKeys = new Map<string, string[]>();
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(outcomes: readonly Outcome[], stored: Readonly<Record<string, string>>, matches: Matches = {}) {
    this.matches = matches;
    this.taken = new Set(Object.values(stored).map((name) => name.trim()));
    for (const list of outcomes.flatMap(classListsOf)) {
      this.noteProvedNames(list);
      for (const bearer of Object.keys(stored).length > 0 ? list.classes : []) {
        const [key, module] = [classKeys(list, bearer).stored, this.moduleOf(list, bearer)];
        if (!stored[key]?.trim()) continue;
        getOrCreate(this.storedKeys, module, () => []).push(key);
        getOrCreate(this.given, module, () => ({ name: stored[key], bearer }));
      }
    }
    for (const outcome of outcomes) this.namesOf(outcome);
  }

  /** For each list of classes in the outcome. */
  namesOf(outcome: Outcome): StudyNames {
    const letter = (j: number): string => columnLetter('kind' in outcome && outcome.kind === 'fields' ? j : 0);
    return classListsOf(outcome).map((list, j) => this.namesIn(list, letter(j)));
  }

  /** The name that the user gave to a family, and the keys to replace with `key` in giving it another. */
  givenName(result: Result, family: number): { name: string; key: string; formerKeys: string[] } {
    const [list] = classListsOf(result);
    const first = list.classes[list.classes.findIndex((entry) => entry.family === family)];
    const module = this.moduleOf(list, first);
    const formerKeys = this.storedKeys.get(module) ?? [];
    return { name: this.given.get(module)?.name ?? '', key: classKeys(list, first).stored, formerKeys };
  }

  /** A name that one outcome proves holds in the others. One from a script does not, since scripts change. */
  private noteProvedNames(list: ClassList): void {
    const families = familiesOf(list).filter((entry) => 'presentation' in entry);
    for (const name of namesFromScript(families)) this.taken.add(name);
    for (const bearer of families) {
      const [proved, leading] = [provedName(bearer, list.setting), leadingName(bearer.identity)];
      if (proved && leading && rootOf(leading.of).kind !== 'named')
        getOrCreate(this.standard, this.moduleOf(list, bearer), () => ({ ...proved, bearer }));
    }
  }

  private namesIn(list: ClassList, letter: string): GivenNames {
    const names = familiesOf(list).flatMap((first) => {
      const module = this.moduleOf(list, first);
      const needsName = !(
        'presentation' in first &&
        (servesAsName(first.recognised, list.setting) || (provedName(first, list.setting) && !this.isOverruled(first)))
      );
      // A module that the user has named takes a number too, so that naming it renumbers no other.
      const standard = needsName
        ? getOrCreate(this.standard, module, () => ({ name: this.next(letter), bearer: first }))
        : undefined;
      const { name, latex, bearer, twist = [] }: Partial<Naming> = this.given.get(module) ?? standard ?? {};
      if (!name || !bearer) return [];
      const graded = 'presentation' in first && 'presentation' in bearer;
      const offset = graded ? relativeTwist({ degrees: first.degrees }, bearer) : [];
      return [[first.family, { name, ...(latex && { latex }), twist: sumOfTwists(offset, twist) }]];
    });
    return Object.fromEntries(names) as GivenNames;
  }

  /** Whether the user has given the name that a class has in its script to some summand. */
  private isOverruled(entry: Pick<Summand, 'identity'>): boolean {
    return namesFromScript([entry]).some((name) =>
      [...this.given.values()].some((given) => given.name.trim() === name),
    );
  }

  private moduleOf(list: ClassList, entry: ListedClass): string {
    const { presentation } = classKeys(list, entry);
    return this.matches[presentation] ?? presentation;
  }

  private next(letter: string): string {
    for (;;) {
      const count = (this.counts.get(letter) ?? 0) + 1;
      this.counts.set(letter, count);
      if (!this.taken.has(`${letter}_${count}`)) return `${letter}_${count}`;
    }
  }
}

/** The summands of different lists that only a test of isomorphism can tell apart or tie together. */
export function lookalikesIn(outcomes: readonly Outcome[]): Lookalikes[] {
  const lists = outcomes.flatMap(classListsOf);
  const candidates = (lists.length > 1 ? lists : []).flatMap((list) => {
    const { setting, ring } = list;
    if (setting === 'persistence' || !ring) return [];
    return familiesOf(list).flatMap((entry) =>
      'presentation' in entry && entry.status === 'indecomposable' && entry.generators <= mostGeneratorsMatched
        ? [{ list, setting, ring, entry, ...classKeys(list, entry) }]
        : [],
    );
  });
  return [...groupBy(candidates, ({ shape }) => shape).values()].flatMap((alike) => {
    const distinct = [...groupBy(alike, ({ presentation }) => presentation)];
    const areOfOneList = [...groupBy(alike, ({ list }) => list).values()].some(
      ({ length }) => length === distinct.length,
    );
    const modules = distinct.map(([key, [{ entry }]]) => ({
      key,
      degrees: entry.degrees,
      presentation: entry.presentation,
    }));
    return areOfOneList ? [] : [{ setting: alike[0].setting, ring: alike[0].ring, modules }];
  });
}
