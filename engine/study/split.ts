import { endomorphismFigures } from '../decompose/graded/figures.ts';
import { splittingFieldAtOrigin } from '../decompose/local/describe/describe.ts';
import { describeClasses } from '../decompose/report.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import type { Presentation } from '../module/presentation.ts';
import type { Summand } from '../result/result.ts';
import type { ClassTerm } from '../result/study.ts';
import type { SubjectSettings } from '../schedule/graded.ts';
import { decomposeSubject } from '../schedule/subject.ts';
import { groupBy } from '../support/lists.ts';

export interface StudiedClass {
  readonly module: Presentation;
  readonly summand: Summand;
  /** A field over which it splits further, if one can be named. */
  splitsOver(): string | undefined;
}

export interface Split {
  readonly classes: readonly StudiedClass[];
  /** The summands of each block, if `witness` was set. */
  readonly blocks: readonly ClassTerm[][];
}

/** Every decomposition of a study is made here, and has had its maps checked by the verifier when it returns. */
export function split(subject: ModuleSubject, settings: SubjectSettings): Split {
  const { classes, blocks = [] } = decomposeSubject(subject, settings);
  const summands = describeClasses(classes);
  return {
    classes: classes.map(({ module, verdict, local }, i) => ({
      module,
      summand: summands[i],
      splitsOver: () =>
        (local ? splittingFieldAtOrigin(local) : endomorphismFigures(module, verdict).splitsOver) ?? undefined,
    })),
    blocks: blocks.map(({ copies }) => collectTerms(copies.map((index) => ({ index, multiplicity: 1 })))),
  };
}

/** Adds up the terms of each class, and sorts them. */
export function collectTerms(terms: readonly ClassTerm[]): ClassTerm[] {
  return [...groupBy(terms, ({ index }) => index)]
    .map(([index, alike]) => ({ index, multiplicity: alike.reduce((sum, term) => sum + term.multiplicity, 0) }))
    .sort((a, b) => a.index - b.index);
}

export function withoutMultiplicity(summand: Summand): Omit<Summand, 'multiplicity'> {
  const rest: Omit<Summand, 'multiplicity'> & { multiplicity?: number } = { ...summand };
  delete rest.multiplicity;
  return rest;
}
