import type { FieldColumn, FieldComparison } from '../../study/outcome.ts';
import { sumOf } from '../../support/lists.ts';
import { directSum, power } from '../latex/formula.ts';
import { nameClasses, type GivenNames } from '../latex/names.ts';
import { fieldLatex, labelName } from '../latex/rings.ts';
import type { Typeset } from '../latex/symbols.ts';
import { counted } from '../sentences.ts';
import { rankText } from '../text.ts';
import type { Block, Table } from './report.ts';

const letters = 'MNLPQUVW';

export function fieldName(field: string): Typeset {
  return { latex: fieldLatex(field), text: field };
}

/** Each column has its own letter, since M_1 over one field is not M_1 over another. Given names are for the first. */
export function columnNames({ columns }: FieldComparison, given?: GivenNames): Typeset[][] {
  return columns.map(({ summands, setting }, j) => {
    const letter = letters[j % letters.length] + "'".repeat(Math.floor(j / letters.length));
    return nameClasses(summands, setting, j === 0 ? given : {}, { letter, used: 0 });
  });
}

export function columnFormula(study: FieldComparison, column: FieldColumn, names: readonly Typeset[]): Typeset {
  const subject = labelName(study.subject);
  const sum = directSum(column.summands.map(({ multiplicity }, i) => power(names[i], multiplicity)));
  return { latex: `${subject.latex} \\cong ${sum.latex}`, text: `${subject.text} = ${sum.text}` };
}

/** Each tower of columns from one that extends no other to one that no other extends. */
export function towers({ columns }: FieldComparison): number[][] {
  const tower = (j: number): number[] => (columns[j].extension ? [...tower(columns[j].extension.of), j] : [j]);
  return columns.flatMap((_, j) => (columns.some(({ extension }) => extension?.of === j) ? [] : [tower(j)]));
}

/** `2 (x3), 1`: a figure of each summand, with its repeats counted. */
function tally({ summands }: FieldColumn, figure: (summand: FieldColumn['summands'][number]) => string): string {
  const counts = new Map<string, number>();
  for (const summand of summands)
    counts.set(figure(summand), (counts.get(figure(summand)) ?? 0) + summand.multiplicity);
  return [...counts].map(([text, count]) => (count === 1 ? text : `${text} (x${count})`)).join(', ');
}

export function invariantTable({ columns }: FieldComparison): Table {
  return {
    header: ['field', 'summands', 'classes', 'ranks', 'generators', 'residue degrees'],
    rows: columns.map((column) => [
      fieldName(column.field),
      String(sumOf(column.summands, ({ multiplicity }) => multiplicity)),
      String(column.summands.length),
      tally(column, ({ rank }) => rankText(rank)),
      tally(column, ({ generators }) => String(generators)),
      tally(column, ({ residueDegree }) => String(residueDegree ?? '?')),
    ]),
  };
}

export function forecastBlocks({ forecast, columns }: FieldComparison, names: readonly Typeset[]): Block[] {
  if (!forecast) return [];
  const base = fieldName(columns[0].field);
  const { splittingDegree: n, splittingField, rows } = forecast;
  if (n === 1) return [{ sentence: ['No summand over ', base, ' splits over any extension.'] }];
  const splitting = (parts: number[]): Typeset | string => {
    const split = parts.flatMap((count, i) => (count > 1 ? [{ name: names[i], count }] : []));
    if (split.length === 0) return 'none';
    return {
      latex: split.map(({ name, count }) => `${name.latex} \\text{ into } ${count}`).join(', '),
      text: split.map(({ name, count }) => `${name.text} into ${count}`).join(', '),
    };
  };
  return [
    {
      sentence: [
        'The smallest field over which everything splits is ',
        fieldName(splittingField),
        '. Over the extension of ',
        base,
        ` of degree m, the decomposition depends only on gcd(m, ${n}).`,
      ],
    },
    {
      header: [`gcd(m, ${n})`, 'smallest field', 'summands', 'classes that split'],
      rows: rows.map((row) => [String(row.degree), fieldName(row.field), String(row.summands), splitting(row.parts)]),
    },
  ];
}

function extensionBlocks({ columns }: FieldComparison, j: number, names: readonly Typeset[][]): Block[] {
  const { extension, field } = columns[j];
  if (!extension) return [];
  const smaller = fieldName(columns[extension.of].field);
  if (extension.parts.every((terms) => sumOf(terms, ({ multiplicity }) => multiplicity) === 1)) {
    const proved = columns[j].summands.every(({ status }) => status === 'indecomposable');
    const verb = proved ? ' splits over ' : ' was found to split over ';
    return [{ sentence: ['No summand over ', smaller, verb, fieldName(field), '.'] }];
  }
  const rows = extension.parts.map((terms, i) => {
    const orbit = extension.conjugates.find((members) => members.includes(terms[0].index));
    return [
      names[extension.of][i],
      directSum(terms.map(({ index, multiplicity }) => power(names[j][index], multiplicity))),
      orbit?.length === terms.length ? counted(orbit.length, 'conjugate') : '',
    ];
  });
  return [{ header: [smaller, fieldName(field), ''], rows }];
}

/** What the comparison leaves out or does not claim. */
export function comparisonRemarks({ columns, skipped, notes }: FieldComparison): string[] {
  const unmatched = columns.filter(({ extension }) => !extension).length > 1;
  const open = columns.filter(({ summands }) => summands.some(({ status }) => status !== 'indecomposable'));
  return [
    ...(unmatched ? ['Where one field was not reached by extending another, no matching of summands is claimed.'] : []),
    ...open.map(({ field }) => `Over ${field}, not every summand is proved indecomposable.`),
    ...skipped.map(({ field, reason }) => `${field} was skipped. ${reason}`),
    ...notes,
  ];
}

export function comparisonReport(study: FieldComparison, given?: GivenNames): Block[] {
  const names = columnNames(study, given);
  return [
    ...study.columns.flatMap((column, j): Block[] => [
      { sentence: ['Over ', fieldName(column.field), ':'] },
      { formula: columnFormula(study, column, names[j]) },
      ...extensionBlocks(study, j, names),
    ]),
    invariantTable(study),
    ...forecastBlocks(study, names[0]),
    ...comparisonRemarks(study).map((remark) => ({ sentence: [remark] })),
  ];
}
