import type { BlockMaps } from '../decompose/decomposition.ts';
import { describeClasses } from '../decompose/report.ts';
import type { Field } from '../field/field.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import type { Presentation } from '../module/presentation.ts';
import type { Certificates } from '../result/certificates.ts';
import { uncheckedNotes } from '../result/notes.ts';
import type { SparseTextMatrix, Summand } from '../result/result.ts';
import type { ClassTerm } from '../result/study.ts';
import { auditFigures, smallestSplittingField, splittingCertificate } from '../schedule/certify.ts';
import type { SubjectSettings } from '../schedule/graded.ts';
import { decomposeSubject } from '../schedule/subject.ts';
import { groupBy } from '../support/lists.ts';

export interface StudiedClass {
  readonly module: Presentation;
  readonly summand: Summand;
  /** A field over which it splits further, if one can be named. In characteristic 0 an endomorphism shows that. */
  splitsOver(): { field: Field; map?: SparseTextMatrix } | undefined;
}

export interface Split {
  readonly classes: readonly StudiedClass[];
  /** The maps of each block, if `witness` was set. */
  readonly blocks: readonly BlockMaps[];
  readonly certificates: Certificates;
  /** The notes of the subject, and what was too large to check. */
  readonly notes: readonly string[];
}

/** The decomposition of one column. The verifier has checked its maps and its classes when it returns. */
export function split(subject: ModuleSubject, settings: SubjectSettings): Split {
  const decomposition = decomposeSubject(subject, settings);
  const { classes, blocks = [] } = decomposition;
  const summands = describeClasses(classes);
  const audit = auditFigures(summands, decomposition, settings.monitor);
  return {
    classes: classes.map((each, i) => ({
      module: each.module,
      summand: summands[i],
      splitsOver() {
        const field = smallestSplittingField(each);
        return field && { field, map: field.order ? undefined : splittingCertificate(subject, each, field) };
      },
    })),
    blocks,
    certificates: { ...decomposition.certificates, ...audit.certificates },
    notes: [...decomposition.subject.notes, ...uncheckedNotes(audit.unchecked)],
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
