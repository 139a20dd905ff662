import type { Comparison } from '../result/comparison.ts';
import type { SparseTextMatrix } from '../result/result.ts';
import { range } from '../support/lists.ts';
import { nameClasses } from './latex/names.ts';
import { degreesText, matrixText, rankText, statusText, tableText } from './text.ts';

const mostEntriesShown = 400;

function headline({ answer, twist, setting }: Comparison): string {
  switch (answer) {
    case 'isomorphic':
      return 'Yes: A and B are isomorphic. The isomorphism has been verified.';
    case 'isomorphic-up-to-twist':
      return `Yes, up to a twist: B is isomorphic to A(${twist}), and not to A. The isomorphism has been verified.`;
    case 'not-isomorphic':
      return `No: A and B are not isomorphic${setting === 'local' ? '' : ', even up to a twist'}. These summands differ.`;
    case 'undecided':
      return 'Undecided: these parts differ, but not all of them are proved to be indecomposable summands.';
  }
}

function sparseText(title: string, { rows, columns, entries }: SparseTextMatrix): string {
  if (rows * columns > mostEntriesShown) return `${title} a ${rows} x ${columns} matrix; --json has its entries`;
  if (entries.length === 0) return `${title} zero`;
  const matrix = range(0, rows).map(() => new Array<string>(columns).fill('0'));
  for (const [row, column, entry] of entries) matrix[row][column] = entry;
  return matrixText(title, matrix);
}

function differencesText({ differences = [], setting }: Comparison): string[] {
  if (differences.length === 0) return [];
  const names = nameClasses(
    differences.map(({ summand }) => summand),
    setting,
  ).map((name) => name.text);
  const rows = differences.map(({ summand, first, second }, k) => [
    names[k],
    String(first),
    String(second),
    rankText(summand.rank),
    degreesText(summand.degrees ?? []) || '-',
    statusText(summand),
  ]);
  const presentations = differences.flatMap(({ summand: { presentation } }, k) =>
    presentation[0].length > 0 ? [matrixText(`${names[k]} is the cokernel of`, presentation)] : [],
  );
  return [tableText([['class', 'in A', 'in B', 'rank', 'degrees', 'status'], ...rows]), ...presentations];
}

function isomorphismText({ isomorphism }: Comparison): string[] {
  if (!isomorphism) return [];
  const { source, target, to, denominators } = isomorphism;
  const divided = denominators && denominators.to !== '1' ? `, divided by ${denominators.to},` : '';
  return [
    sparseText('A is the cokernel of', source.relations),
    sparseText('B is the cokernel of', target.relations),
    sparseText(`The map on the generators${divided} is`, to),
  ];
}

/** The answer of `isomorphic`, for the terminal. */
export function comparisonText(comparison: Comparison): string {
  return [
    headline(comparison),
    ...isomorphismText(comparison),
    ...differencesText(comparison),
    ...comparison.notes,
  ].join('\n\n');
}
