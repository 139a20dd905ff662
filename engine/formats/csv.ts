import type { Sweep } from '../result/study.ts';
import type { StudyNames } from './latex/names.ts';
import { cellStatus, cellSum, summandCount, sweepNames } from './study/sweep.ts';

/** A spreadsheet would take text that begins with one of `= + - @` for a formula, so it gets an apostrophe. */
function csvField(text: string): string {
  const inert = /^(\s*[-=+@]|[\t\r])/.test(text) && !/^-\d+$/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function csvText(rows: readonly (readonly string[])[]): string {
  return rows.map((row) => `${row.map(csvField).join(',')}\r\n`).join('');
}

/** One line for each cell. The last three fields have one entry for each term of the decomposition. */
export function sweepCsv(study: Sweep, given?: StudyNames): string {
  const names = sweepNames(study, given);
  const header = ['status', 'field', 'summands', 'decomposition', 'multiplicities', 'ranks', 'generators'];
  const rows = study.cells.map((cell) => {
    const ring = cell.ring === undefined ? undefined : study.rings[cell.ring];
    const terms = (cell.terms ?? []).flatMap(({ index, multiplicity }) =>
      ring ? [{ ...ring.families[index], multiplicity }] : [],
    );
    return [
      ...cell.values.map(String),
      cellStatus(study, cell),
      ring?.field ?? '',
      summandCount(cell),
      cellSum(cell, names)?.text ?? '',
      terms.map(({ multiplicity }) => multiplicity).join(' '),
      terms.map(({ rank }) => rank ?? '?').join(' '),
      terms.map(({ generators }) => generators).join(' '),
    ];
  });
  return csvText([[...study.ranges.map(({ variable }) => variable), ...header], ...rows]);
}
