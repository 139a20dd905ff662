import { embedding } from '../field/embedding.ts';
import { renameGenerators } from '../field/extension.ts';
import { sameField, type Field } from '../field/field.ts';
import type { RunOptions } from '../options.ts';
import type { ColumnExtension, FieldComparison } from '../result/study.ts';
import { fieldData } from '../subject/rings.ts';
import { Refusal } from '../support/errors.ts';
import { range } from '../support/lists.ts';
import { version } from '../support/version.ts';
import { forecastExtensions } from '../verify/studies/forecast.ts';
import { attempt } from './attempt.ts';
import type { ComparedInput, StudyColumn } from './column.ts';

interface PlacedColumn extends StudyColumn {
  readonly extension?: ColumnExtension;
  /** Whether it is the first column or an extension of that. */
  readonly own: boolean;
}

/**
 * The decomposition of an input over its own field and over others.
 *
 * A field that contains that of an earlier column gets its decomposition by extending each summand and splitting it,
 * which also gives the matching. Over any other field the input is read afresh.
 */
export function fieldComparison(
  input: ComparedInput,
  requested: readonly { text: string; field: Field }[],
  { script, seed = 0, witness, field: own, homology }: RunOptions & { script: string },
): FieldComparison {
  const columns: PlacedColumn[] = [{ ...input.first, own: true }];
  const skipped: FieldComparison['skipped'] = [];
  for (const { text, field } of requested.toSorted((a, b) => a.field.degree - b.field.degree)) {
    const column = attempt(() => columnOver(input, text, field, columns));
    if (column instanceof Refusal) skipped.push({ field: field.name, reason: column.message });
    else if (column) columns.push(column);
  }
  const forecast = forecastExtensions(input.first.field, input.first.described.summands);
  return {
    kind: 'fields',
    format: 1,
    version,
    seed,
    script,
    verified: true,
    subject: input.label,
    columns: columns.map(({ described, extension }) => ({ ...described, extension })),
    skipped,
    forecast,
    suggestions: suggestedFields(columns, forecast?.splittingField),
    notes: [...new Set(columns.flatMap(({ notes }) => notes))],
    ...(witness && {
      witness: {
        columns: columns.map((column) => column.witness),
        certificates: columns.map((column) => column.certificates),
        ...(input.first.described.setting === 'persistence' && { file: { field: own, homology } }),
      },
    }),
  };
}

/** Nothing, if there is a column over that field already. */
function columnOver(
  input: ComparedInput,
  text: string,
  field: Field,
  columns: readonly PlacedColumn[],
): PlacedColumn | undefined {
  const target = renameGenerators(field, input.variables);
  if (columns.some((column) => sameField(column.field, target))) return undefined;
  const nearestFirst = range(0, columns.length).sort(
    (a, b) => Number(columns[b].own) - Number(columns[a].own) || columns[b].field.degree - columns[a].field.degree,
  );
  for (const of of nearestFirst) {
    const inclusion = attempt(() => embedding(columns[of].field, target));
    if (inclusion instanceof Refusal) continue;
    const { column, parts, conjugates } = columns[of].extend(inclusion);
    const witness = { ...column.witness, field: fieldData(target) };
    return { ...column, witness, own: columns[of].own, extension: { of, parts, conjugates } };
  }
  const fresh = input.over(text);
  if (columns.some((column) => sameField(column.field, fresh.field))) {
    throw new Refusal(`The script itself extends it to ${fresh.field.name}.`);
  }
  return { ...fresh, witness: { ...fresh.witness, readOver: text }, own: false };
}

/** Nothing is suggested once everything has split over one of the fields. */
function suggestedFields(columns: readonly PlacedColumn[], splittingField: string | undefined): string[] {
  const own = columns.filter((column) => column.own);
  if (own.some(({ described }) => described.summands.every(({ residueDegree = 1 }) => residueDegree === 1))) return [];
  return splittingField ? [splittingField] : own[own.length - 1].splitsOver();
}
