import type { Status } from '../../result/result.ts';
import type { ClassTerm, FieldColumn, FieldComparison } from '../../result/study.ts';
import { range, sumOf } from '../../support/lists.ts';
import { directSumFormula, powerFormula } from '../latex/formula.ts';
import { classNames, type StudyNames } from '../latex/names.ts';
import { fieldLatex, labelName } from '../latex/rings.ts';
import { symbol, type Typeset } from '../latex/symbols.ts';
import { counted } from '../sentences.ts';
import { rankText } from '../text.ts';
import type { ReportBlock, ReportTable } from './report.ts';

const letters = 'MNLPQUVW';
/** Of a decomposition with more classes than this, only those that split are shown. */
const mostClassesShown = 100;
/** A cell of a table names at most this many classes or figures. */
const longestList = 12;

const isAbridged = ({ summands }: FieldColumn): boolean => summands.length > mostClassesShown;
const splits = (terms: readonly ClassTerm[]): boolean => terms.length > 1 || terms[0].multiplicity > 1;

function shortList(items: readonly string[], dots = '...'): string {
  return (items.length > longestList ? [...items.slice(0, longestList), dots] : items).join(', ');
}

/** The classes of the first of a tower of columns that are shown: all, or else the first few that split further up. */
export function shownClasses({ columns }: FieldComparison, tower: readonly number[]): number[] {
  const all = range(0, columns[tower[0]].summands.length);
  if (!isAbridged(columns[tower[0]])) return all;
  const splitsAbove = (level: number, index: number): boolean => {
    const terms = columns[tower[level + 1]]?.extension?.parts[index];
    return terms !== undefined && (splits(terms) || splitsAbove(level + 1, terms[0].index));
  };
  return all.filter((index) => splitsAbove(0, index)).slice(0, mostClassesShown);
}

/** What stands in place of the classes that are not shown. */
export function omissionSentence(study: FieldComparison, tower: readonly number[]): string | undefined {
  const column = study.columns[tower[0]];
  if (!isAbridged(column) || tower.length === 1) return undefined;
  const shown = shownClasses(study, tower).length;
  const all = `the ${column.summands.length} classes over ${column.field}`;
  if (shown === 0) return `None of ${all} was found to split.`;
  return `Of ${all}, only ${shown === mostClassesShown ? `the first ${shown}` : 'those'} that split are shown.`;
}

/** For each column, the classes that its report names. */
export function reportedClasses(study: FieldComparison): number[][] {
  const reported = study.columns.map((_, j) => new Set(shownClasses(study, [j])));
  study.columns.forEach(({ extension }, j) => {
    if (!extension) return;
    for (const i of shownClasses(study, [extension.of, j])) {
      reported[extension.of].add(i);
      for (const { index } of extension.parts[i]) reported[j].add(index);
    }
  });
  return reported.map((classes) => [...classes].sort((a, b) => a - b));
}

export function fieldName(field: string): Typeset {
  return { latex: fieldLatex(field), text: field };
}

/** Each column has its own letter, since M_1 over one field is not M_1 over another. */
export function columnLetter(j: number): string {
  return letters[j % letters.length] + "'".repeat(Math.floor(j / letters.length));
}

export function columnNames({ columns }: FieldComparison, given: StudyNames = []): Typeset[][] {
  return columns.map((column, j) => classNames(column, given[j], { letter: columnLetter(j), used: 0 }));
}

export function columnFormula(study: FieldComparison, column: FieldColumn, names: readonly Typeset[]): Typeset {
  const subject = labelName(study.subject);
  const sum = directSumFormula(column.summands.map(({ multiplicity }, i) => powerFormula(names[i], multiplicity)));
  return { latex: `${subject.latex} \\cong ${sum.latex}`, text: `${subject.text} = ${sum.text}` };
}

/** Each tower of columns from one that extends no other to one that no other extends. */
export function towers({ columns }: FieldComparison): number[][] {
  const tower = (j: number): number[] => (columns[j].extension ? [...tower(columns[j].extension.of), j] : [j]);
  const tops = range(0, columns.length).filter((j) => !columns.some(({ extension }) => extension?.of === j));
  return tops.map(tower).sort(([a], [b]) => a - b);
}

function summandCount({ summands }: FieldColumn): number {
  return sumOf<{ multiplicity: number }>(summands, ({ multiplicity }) => multiplicity);
}

/** `1, 2 (3 times)`: a figure of each summand, with its repeats counted. */
function tally({ summands }: FieldColumn, figure: (summand: FieldColumn['summands'][number]) => string): string {
  const counts = new Map<string, number>();
  for (const summand of summands)
    counts.set(figure(summand), (counts.get(figure(summand)) ?? 0) + summand.multiplicity);
  const sorted = [...counts].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
  return shortList(
    sorted.map(([text, count]) => (count === 1 ? text : `${text} (${count === 2 ? 'twice' : `${count} times`})`)),
  );
}

export function invariantTable({ columns }: FieldComparison): ReportTable {
  return {
    header: ['field', 'summands', 'classes', 'ranks', 'generators', 'residue degrees'],
    rows: columns.map((column) => [
      fieldName(column.field),
      String(summandCount(column)),
      String(column.summands.length),
      tally(column, ({ rank }) => rankText(rank)),
      tally(column, ({ generators }) => String(generators)),
      tally(column, ({ residueDegree }) => String(residueDegree ?? '?')),
    ]),
  };
}

export function forecastBlocks({ forecast, columns }: FieldComparison, names: readonly Typeset[]): ReportBlock[] {
  if (!forecast) return [];
  const base = fieldName(columns[0].field);
  const { splittingDegree: n, splittingField, rows } = forecast;
  if (n === 1) return [{ sentence: ['No summand over ', base, ' splits over any extension.'] }];
  const gcd = { latex: `\\gcd(m, ${n})`, text: `gcd(m, ${n})` };
  const splitting = (parts: number[]): Typeset | string => {
    const split = parts.flatMap((count, i) => (count > 1 ? [{ name: names[i], count }] : []));
    if (split.length === 0) return 'none';
    return {
      latex: shortList(
        split.map(({ name, count }) => `${name.latex} \\text{ into } ${count}`),
        '\\ldots',
      ),
      text: shortList(split.map(({ name, count }) => `${name.text} into ${count}`)),
    };
  };
  return [
    {
      sentence: [
        `${columns[0].setting === 'local' ? 'After completion, the' : 'The'} smallest field over which everything splits is `,
        fieldName(splittingField),
        '. Over the extension of ',
        base,
        ' of degree ',
        symbol('m'),
        ', the decomposition depends only on ',
        gcd,
        '.',
      ],
    },
    {
      header: [gcd, 'smallest field', 'summands', 'classes that split'],
      rows: rows.map((row) => [String(row.degree), fieldName(row.field), String(row.summands), splitting(row.parts)]),
    },
  ];
}

function extensionBlocks(study: FieldComparison, j: number, names: readonly Typeset[][]): ReportBlock[] {
  const { columns } = study;
  const { extension, field } = columns[j];
  if (!extension) return [];
  const smaller = fieldName(columns[extension.of].field);
  if (!extension.parts.some(splits)) {
    const proved = columns[j].summands.every(({ status }) => status === 'indecomposable');
    const verb = proved ? ' splits over ' : ' was found to split over ';
    return [{ sentence: ['No summand over ', smaller, verb, fieldName(field), '.'] }];
  }
  const rows = shownClasses(study, [extension.of, j]).map((i) => {
    const terms = extension.parts[i];
    const orbit = extension.conjugates.find((members) => members.includes(terms[0].index));
    return [
      names[extension.of][i],
      directSumFormula(terms.map(({ index, multiplicity }) => powerFormula(names[j][index], multiplicity))),
      orbit?.length === terms.length ? counted(orbit.length, 'conjugate') : '',
    ];
  });
  const omission = omissionSentence(study, [extension.of, j]);
  return [...(omission ? [{ sentence: [omission] }] : []), { header: [smaller, fieldName(field), ''], rows }];
}

/** What the comparison leaves out or does not claim. */
export function comparisonRemarks({ columns, skipped, notes }: FieldComparison): string[] {
  const unmatched = columns.filter(({ extension }) => !extension).length > 1;
  const fieldsWith = (wanted: Status): string[] =>
    columns.flatMap(({ field, summands }) => (summands.some(({ status }) => status === wanted) ? [field] : []));
  return [
    ...(unmatched ? ['Where one field was not reached by extending another, no matching of summands is claimed.'] : []),
    ...fieldsWith('undecided').map((field) => `Over ${field}, not every summand is proved indecomposable.`),
    ...fieldsWith('splits-formally').map((field) => `Over ${field}, a summand splits further after completion.`),
    ...skipped.map(({ field, reason }) => `${field} was skipped. ${reason}`),
    ...notes,
  ];
}

export function comparisonReport(study: FieldComparison, given?: StudyNames): ReportBlock[] {
  const names = columnNames(study, given);
  return [
    ...study.columns.flatMap((column, j): ReportBlock[] => [
      { sentence: ['Over ', fieldName(column.field), ':'] },
      isAbridged(column)
        ? { sentence: [`${summandCount(column)} summands in ${column.summands.length} classes.`] }
        : { formula: columnFormula(study, column, names[j]) },
      ...extensionBlocks(study, j, names),
    ]),
    invariantTable(study),
    ...forecastBlocks(study, names[0]),
    ...comparisonRemarks(study).map((remark) => ({ sentence: [remark] })),
  ];
}
