import { automorphisms } from '../field/embedding.ts';
import type { Embedding } from '../field/field.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import { extendModule, extendRing } from '../module/change-of-rings/base-change.ts';
import type { Presentation } from '../module/presentation.ts';
import type { DecomposeOptions } from '../options.ts';
import { describeRing } from '../result/describe-ring.ts';
import type { Summand } from '../result/result.ts';
import { mapCoefficients } from '../ring/polynomial.ts';
import { realise } from '../subject/realise.ts';
import type { Subject } from '../subject/subject.ts';
import { invariant } from '../support/errors.ts';
import { conjugateOrbits, withTotals, type ComparedInput, type StudyColumn } from './column.ts';
import { Register } from './register.ts';
import { split, type StudiedClass } from './split.ts';

/** `over` gives the subject that the same input has over another field. */
export function comparedSubject(
  own: Subject,
  over: (field: string) => Subject,
  options: DecomposeOptions,
): ComparedInput {
  const fresh = (data: Subject): StudyColumn => {
    const { subject } = realise(data);
    const { classes } = split(subject, { ...options, witness: false, data });
    return moduleColumn(subject, classes, summandsOf(classes), options);
  };
  const variables = realise(own).subject.blocks.ring.names;
  return { label: own.label, variables, first: fresh(own), over: (field) => fresh(over(field)) };
}

const summandsOf = (classes: readonly StudiedClass[]): Summand[] => classes.map(({ summand }) => summand);

function moduleColumn(
  { setting, blocks: { ring }, truncatedAt, notes }: ModuleSubject,
  classes: readonly StudiedClass[],
  summands: Summand[],
  options: DecomposeOptions,
): StudyColumn {
  return {
    field: ring.field,
    described: { field: ring.field.name, setting, ring: describeRing(ring), summands },
    notes,
    splitsOver: () => classes.flatMap((entry) => ((entry.summand.residueDegree ?? 1) > 1 && entry.splitsOver()) || []),
    // Each class is one block, so the maps of a block say what that class splits into.
    extend(inclusion) {
      const extended = extendRing(ring, inclusion);
      const block = (i: number): Presentation => extendModule(classes[i].module, extended, inclusion);
      const blocks = { ring: extended, count: classes.length, block };
      const subject = { setting, blocks, truncatedAt, extendedFrom: inclusion, notes: [] };
      const { classes: larger, blocks: parts } = split(subject, { ...options, witness: true });
      const totalled = withTotals(summandsOf(larger), summands, parts);
      return {
        column: moduleColumn(subject, larger, totalled, options),
        parts: [...parts],
        conjugates: conjugateOrbits(totalled, parts, (list) => {
          const modules = list.map((i) => larger[i].module);
          return permutations(setting, modules, inclusion);
        }),
      };
    },
  };
}

/** Applies each automorphism to the coefficients of each module, and looks the result up. */
function permutations(
  setting: ModuleSubject['setting'],
  modules: readonly Presentation[],
  inclusion: Embedding,
): number[][] {
  const register = new Register(setting, 'with twist');
  modules.forEach((module, i) => invariant(register.enter(module).index === i, 'two classes are isomorphic'));
  return automorphisms(inclusion).map(({ apply }) =>
    modules.map((module) => {
      const relations = module.relations.map((f) => mapCoefficients(f, apply));
      return register.enter({ ...module, relations }).index;
    }),
  );
}
