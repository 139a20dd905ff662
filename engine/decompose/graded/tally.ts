import type { Verdict } from '../../algebra/piece.ts';
import { compareByWeight, shifted, type Presentation } from '../../module/presentation.ts';
import { degreeKey, leastDegree } from '../../ring/grading.ts';
import { getOrCreate } from '../../support/lists.ts';
import type { Splitting } from '../splitting.ts';
import { Catalogue } from './catalogue.ts';

/** An isomorphism class, numbered in the order in which the classes were met. */
export interface Tallied {
  readonly index: number;
  readonly module: Presentation;
  readonly family: number;
  readonly verdict: Verdict;
  multiplicity: number;
}

/** Counts indecomposables by isomorphism class. */
export class Tally {
  private readonly catalogue = new Catalogue();
  private readonly found = new Map<string, Tallied>();

  get classes(): Tallied[] {
    return [...this.found.values()];
  }

  /** Counts the module, and gives its isomorphism with its class. */
  add({ module, verdict }: { module: Presentation; verdict: Verdict }): Splitting<Tallied> {
    const { family, shift, to, from } = this.catalogue.classify(module);
    const tallied = getOrCreate(this.found, `${family};${degreeKey(shift)}`, () => {
      const representative = shifted(this.catalogue.representatives[family], shift);
      return { index: this.found.size, module: representative, family, verdict, multiplicity: 0 };
    });
    tallied.multiplicity++;
    return { parts: [tallied], to, from };
  }
}

/** The classes with the small families first and the twists in each by degree. The families are numbered anew. */
export function inReadingOrder(classes: readonly Tallied[]): Tallied[] {
  const ordered = classes.toSorted(
    ({ module: a, family: first }, { module: b, family: second }) =>
      a.degrees.length - b.degrees.length ||
      a.relations.columnCount - b.relations.columnCount ||
      first - second ||
      compareByWeight(a.ring, leastDegree(a.degrees), leastDegree(b.degrees)),
  );
  const numbers = new Map<number, number>();
  return ordered.map((each) => ({ ...each, family: getOrCreate(numbers, each.family, () => numbers.size) }));
}
