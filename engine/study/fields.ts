import { automorphisms, embedding } from '../field/embedding.ts';
import { renameGenerators } from '../field/extension.ts';
import { sameField, type Embedding, type Field } from '../field/field.ts';
import { evaluateScript, parseField } from '../language/evaluate.ts';
import { withField } from '../language/rewrite.ts';
import { extendModule, extendRing } from '../module/base-change.ts';
import type { ModuleSubject } from '../module/subject.ts';
import type { DecomposeOptions } from '../options.ts';
import { describeRing } from '../result/describe-ring.ts';
import { mapCoefficients } from '../ring/polynomial.ts';
import type { Ring } from '../ring/ring.ts';
import { Refusal, invariant } from '../support/errors.ts';
import { range } from '../support/lists.ts';
import { Partition } from '../support/partition.ts';
import { version } from '../support/version.ts';
import { attempt } from './attempt.ts';
import { forecastExtensions } from './forecast.ts';
import type { Extension, FieldColumn, FieldComparison, Term } from './outcome.ts';
import { Register } from './register.ts';
import { split, type StudiedClass } from './split.ts';

interface Column {
  readonly setting: ModuleSubject['setting'];
  readonly ring: Ring;
  readonly classes: readonly StudiedClass[];
  readonly extension?: Extension;
  /** Whether it is the script's own column or an extension of that. */
  readonly own: boolean;
  readonly notes: readonly string[];
}

/**
 * The decomposition of a script's subject over its own field and over others.
 *
 * A field that contains that of an earlier column gets its decomposition by extending each summand and splitting it,
 * which also gives the matching. Over any other field the script is evaluated afresh.
 */
export function compareFields(
  script: string,
  fields: readonly string[],
  options: DecomposeOptions = {},
): FieldComparison {
  const { subject, label } = evaluateScript(script, options);
  const requested = fields.map((text) => ({ text, field: readField(text) }));
  const columns = [freshColumn(subject, true, options)];
  const skipped: FieldComparison['skipped'] = [];
  for (const { text, field } of requested.sort((a, b) => a.field.degree - b.field.degree)) {
    const column = attempt(() => columnOver(script, text, field, columns, options));
    if (column instanceof Refusal) skipped.push({ field: field.name, reason: column.message });
    else if (column) columns.push(column);
  }
  const described = columns.map(describeColumn);
  const forecast = forecastExtensions(described[0]);
  return {
    kind: 'fields',
    format: 1,
    version,
    seed: options.seed ?? 0,
    script,
    verified: true,
    subject: label,
    columns: described,
    skipped,
    forecast,
    suggestions: suggestedFields(columns, forecast?.splittingField),
    notes: [...new Set(columns.flatMap(({ notes }) => notes))],
  };
}

function readField(text: string): Field {
  const field = attempt(() => parseField(text));
  if (field instanceof Refusal) throw new Refusal(`The field "${text}" cannot be used. ${field.message}`);
  return field;
}

function freshColumn(subject: ModuleSubject, own: boolean, options: DecomposeOptions): Column {
  const { setting, blocks, notes } = subject;
  return { setting, ring: blocks.ring, classes: split(subject, { ...options, witness: false }).classes, own, notes };
}

/** Nothing, if there is a column over that field already. */
function columnOver(
  script: string,
  text: string,
  field: Field,
  columns: readonly Column[],
  options: DecomposeOptions,
): Column | undefined {
  const target = renameGenerators(field, columns[0].ring.names);
  if (columns.some(({ ring }) => sameField(ring.field, target))) return undefined;
  const nearestFirst = range(0, columns.length).sort(
    (a, b) =>
      Number(columns[b].own) - Number(columns[a].own) || columns[b].ring.field.degree - columns[a].ring.field.degree,
  );
  for (const of of nearestFirst) {
    const inclusion = attempt(() => embedding(columns[of].ring.field, target));
    if (!(inclusion instanceof Refusal)) return extendedColumn(columns[of], of, inclusion, options);
  }
  const { subject } = evaluateScript(withField(script, text), options);
  const reached = subject.blocks.ring.field;
  if (columns.some(({ ring }) => sameField(ring.field, reached))) {
    throw new Refusal(`The script itself extends it to ${reached.name}.`);
  }
  return freshColumn(subject, false, options);
}

/** Each class of the smaller column is one block, so the maps of a block say what that class splits into. */
function extendedColumn(smaller: Column, of: number, inclusion: Embedding, options: DecomposeOptions): Column {
  const { setting, own } = smaller;
  const ring = extendRing(smaller.ring, inclusion);
  const block = (i: number): StudiedClass['module'] => extendModule(smaller.classes[i].module, ring, inclusion);
  const subject = {
    setting,
    blocks: { ring, count: smaller.classes.length, block },
    extendedFrom: inclusion,
    notes: [],
  };
  const { classes, blocks: parts } = split(subject, { ...options, witness: true });
  const totals = classes.map(() => 0);
  parts.forEach((terms, i) => {
    for (const { index, multiplicity } of terms)
      totals[index] += multiplicity * smaller.classes[i].summand.multiplicity;
  });
  return {
    setting,
    ring,
    own,
    notes: [],
    classes: classes.map((entry, i) => ({ ...entry, summand: { ...entry.summand, multiplicity: totals[i] } })),
    extension: { of, parts: [...parts], conjugates: conjugates(classes, parts, inclusion) },
  };
}

/** Applies the automorphisms to the coefficients of each class that was split off, and looks the result up. */
function conjugates(classes: readonly StudiedClass[], parts: readonly Term[][], inclusion: Embedding): number[][] {
  const moved = parts.flatMap((terms) => (terms.length > 1 ? terms.map(({ index }) => index) : []));
  const proved = [...new Set(moved)].filter((i) => classes[i].summand.status === 'indecomposable');
  if (proved.length === 0) return [];
  const register = new Register('with twist');
  proved.forEach((i, position) =>
    invariant(register.enter(classes[i].module).index === position, 'two classes are isomorphic'),
  );
  const orbits = new Partition(proved.length);
  for (const { apply } of automorphisms(inclusion)) {
    proved.forEach((i, position) => {
      const { module } = classes[i];
      const { index } = register.enter({
        ...module,
        relations: module.relations.map((f) => mapCoefficients(f, apply)),
      });
      if (index < proved.length) orbits.join(position, index);
    });
  }
  return orbits.classes().flatMap((orbit) => (orbit.length > 1 ? [orbit.map((position) => proved[position])] : []));
}

function describeColumn({ ring, setting, classes, extension }: Column): FieldColumn {
  return {
    field: ring.field.name,
    setting,
    ring: describeRing(ring),
    summands: classes.map(({ summand }) => summand),
    extension,
  };
}

/** Nothing is suggested once everything has split over one of the fields. */
function suggestedFields(columns: readonly Column[], splittingField: string | undefined): string[] {
  const own = columns.filter((column) => column.own);
  const unsplit = own.map(({ classes }) => classes.filter(({ summand }) => (summand.residueDegree ?? 1) > 1));
  if (unsplit.some((classes) => classes.length === 0)) return [];
  if (splittingField) return [splittingField];
  return [...new Set(unsplit[unsplit.length - 1].flatMap((entry) => entry.splitsOver() ?? []))];
}
