import { automorphisms } from '../field/embedding.ts';
import type { Embedding } from '../field/field.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import { extendBlocks } from '../module/change-of-rings/base-change.ts';
import type { Presentation } from '../module/presentation.ts';
import type { DecomposeOptions } from '../options.ts';
import { describeRing } from '../result/describe-ring.ts';
import { printMaps } from '../result/print-maps.ts';
import type { BlockWitness, Summand } from '../result/result.ts';
import type { ColumnWitness } from '../result/study.ts';
import { mapCoefficients } from '../ring/polynomial.ts';
import { realise } from '../subject/realise.ts';
import type { Subject } from '../subject/subject.ts';
import { invariant } from '../support/errors.ts';
import { classTermsOf } from '../verify/maps/blocks.ts';
import { conjugateOrbits, withTotals } from '../verify/studies/columns.ts';
import type { ComparedInput, StudyColumn } from './column.ts';
import { Register, type Entry } from './register.ts';
import { split, type Split } from './split.ts';

/** `over` gives the subject that the same input has over another field. */
export function comparedSubject(
  own: Subject,
  over: (field: string) => Subject,
  options: DecomposeOptions,
): ComparedInput {
  const fresh = (data: Subject): StudyColumn => {
    const { subject } = realise(data);
    const found = split(subject, { ...options, data });
    const column = moduleColumn(subject, found, summandsOf(found), options);
    return { ...column, witness: { ...column.witness, subject: data } };
  };
  const variables = realise(own).subject.blocks.ring.names;
  return { label: own.label, variables, first: fresh(own), over: (field) => fresh(over(field)) };
}

const summandsOf = ({ classes }: Split): Summand[] => classes.map(({ summand }) => summand);

function moduleColumn(
  { setting, blocks: { ring }, truncatedAt }: ModuleSubject,
  { classes, blocks: maps, certificates, notes }: Split,
  summands: Summand[],
  options: DecomposeOptions,
): StudyColumn {
  return {
    field: ring.field,
    described: { field: ring.field.name, setting, ring: describeRing(ring), summands },
    notes,
    witness: {
      blocks: options.witness ? maps.map((block) => ({ copies: [...block.copies], ...printMaps(block) })) : [],
    },
    certificates,
    splitsOver() {
      const names: string[] = [];
      classes.forEach((entry, index) => {
        const found = (entry.summand.residueDegree ?? 1) > 1 ? entry.splitsOver() : undefined;
        if (!found || names.includes(found.field.name)) return;
        if (found.map) (certificates.splitting ??= {})[`${index} ${names.length}`] = found.map;
        names.push(found.field.name);
      });
      return names;
    },
    // Each class is one block, so the maps of a block say what that class splits into.
    extend(inclusion) {
      const blocks = extendBlocks({ ring, count: classes.length, block: (i) => classes[i].module }, inclusion);
      const subject = { setting, blocks, truncatedAt, extendedFrom: inclusion, notes: [] };
      const larger = split(subject, { ...options, witness: true });
      const parts = larger.blocks.map((block) => classTermsOf([block], larger.classes.length));
      const totalled = withTotals(summandsOf(larger), summands, parts);
      const column = moduleColumn(subject, larger, totalled, options);
      const shown: ColumnWitness['conjugates'] = [];
      const conjugates = conjugateOrbits(totalled, parts, (list) => {
        const modules = list.map((i) => larger.classes[i].module);
        return conjugatesAmong(setting, modules, inclusion).map((entries) => {
          const print = (entry: Entry): BlockWitness | null =>
            options.witness && entry.index < list.length ? { copies: [list[entry.index]], ...printMaps(entry) } : null;
          shown.push({ blocks: entries.map(print) });
          return entries.map(({ index }) => index);
        });
      });
      return { column: { ...column, witness: { ...column.witness, conjugates: shown } }, parts, conjugates };
    },
  };
}

/** Applies each automorphism to the coefficients of each module, and looks the result up. */
function conjugatesAmong(
  setting: ModuleSubject['setting'],
  modules: readonly Presentation[],
  inclusion: Embedding,
): Entry[][] {
  const register = new Register(setting, 'with twist');
  modules.forEach((module, i) => invariant(register.enter(module).index === i, 'two classes are isomorphic'));
  return automorphisms(inclusion).map(({ apply }) =>
    modules.map((module) => {
      const relations = module.relations.map((f) => mapCoefficients(f, apply));
      return register.enter({ ...module, relations });
    }),
  );
}
