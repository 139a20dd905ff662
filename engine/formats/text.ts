import type {
  Diagonalisation,
  FormalPart,
  ModuleResult,
  PersistenceSummand,
  Result,
  Setting,
  Summand,
} from '../result/result.ts';
import { skewOption } from '../ring/text.ts';
import { identityText, legendOf, phraseText } from './identity.ts';
import { invariantLines } from './invariants-text.ts';
import { decompositionFormula } from './latex/formula.ts';
import { classNames, recognitionName, type GivenNames } from './latex/names.ts';
import type { Typeset } from './latex/symbols.ts';
import { counted, summarySentence } from './sentences.ts';

const lineWidth = 100;
const largestDenominator = 10_000;
const mostRowsShown = 12;
const mostClassesShown = 200;

/** Rows of cells as lines, with the columns aligned. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, j) => (widths[j] = Math.max(widths[j] ?? 0, cell.length)));
  return rows.map((row) => row.map((cell, j) => cell.padEnd(widths[j])).join('  '));
}

export function tableText(rows: readonly (readonly string[])[]): string {
  return alignColumns(rows)
    .map((line) => line.trimEnd())
    .join('\n');
}

/** A long sum, broken before its plus signs. */
export function wrapSum(formula: string): string {
  const lines: string[] = [];
  for (const term of formula.split(/(?= \+ )/)) {
    if (lines.length > 0 && lines[lines.length - 1].length + term.length <= lineWidth) lines[lines.length - 1] += term;
    else lines.push(lines.length > 0 ? `   ${term}` : term);
  }
  return lines.join('\n');
}

/** Degrees with their repeats counted: `0, 1 (x3)`. */
export function degreesText(degrees: readonly (readonly (number | string)[])[], times = 'x'): string {
  const counts = new Map<string, number>();
  for (const degree of degrees) {
    const text = degree.length === 1 ? String(degree[0]) : `(${degree.join(',')})`;
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  return [...counts].map(([text, count]) => (count === 1 ? text : `${text} (${times}${count})`)).join(', ');
}

/** A rank that is a ratio of multiplicities need not be an integer. */
export function rankText(rank: number | null): string {
  if (rank === null) return '-';
  // Division is correctly rounded, so the fraction that gave the rank gives exactly the same number again.
  for (let bottom = 1; bottom <= largestDenominator; bottom++) {
    const top = Math.round(rank * bottom);
    if (top / bottom === rank) return bottom === 1 ? String(top) : `${top}/${bottom}`;
  }
  return rank.toPrecision(4);
}

export function statusText(summand: Pick<Summand, 'status' | 'residueDegree'>): string {
  const { status, residueDegree = 1 } = summand;
  if (status === 'splits-formally') return 'splits after completion';
  return status === 'indecomposable' && residueDegree > 1 ? `${status}, residue degree ${residueDegree}` : status;
}

export function matrixText(title: string, matrix: readonly string[][]): string {
  const lines = matrix.length <= mostRowsShown ? alignColumns(matrix) : undefined;
  if (lines?.every((line) => line.length <= lineWidth)) {
    return [title, ...lines.map((line) => `  | ${line} |`)].join('\n');
  }
  return `${title} a ${matrix.length} x ${matrix[0].length} matrix; --json has its entries`;
}

function settingText(result: Result): string {
  if (result.setting === 'persistence') {
    return `A persistence module in ${counted(result.parameters, 'parameter')} over ${result.field}`;
  }
  const { variables, skew = [], ideal, fan } = result.ring;
  const relations = ideal.join(', ');
  const quotient = relations.length > 60 ? `/(${counted(ideal.length, 'relation')})` : relations && `/(${relations})`;
  const toric = ideal.length > 0 ? 'a subscheme X of a toric variety, with' : 'the toric variety X with the Cox ring';
  const sheaf = `A sheaf on ${fan ? toric : 'X = Proj R, with'}`;
  const kind = { graded: 'A graded module over', sheaf, local: 'At the origin of' };
  const start = skew.length > 0 && result.setting === 'local' ? 'A module over' : kind[result.setting];
  return `${start} R = ${result.field}[${[variables.join(','), ...skewOption(variables, skew)].join(', ')}]${quotient}`;
}

function classTable(result: Result, names: readonly string[]): string {
  const summands: readonly (Summand | PersistenceSummand)[] = result.summands;
  const rows = summands
    .slice(0, mostClassesShown)
    .map((summand, i) => [
      names[i],
      String(summand.multiplicity),
      rankText(summand.rank),
      String(summand.generators),
      degreesText(summand.degrees ?? []) || '-',
      statusText(summand),
    ]);
  const table = tableText([['class', 'multiplicity', 'rank', 'generators', 'degrees', 'status'], ...rows]);
  const hidden = summands.length - rows.length;
  return hidden > 0 ? `${table}\nand ${counted(hidden, 'more class', 'more classes')}; --json has them all` : table;
}

function diagonalisationText({ p, q, product }: Diagonalisation): string[] {
  return [matrixText('P A Q =', product), matrixText('P =', p), matrixText('Q =', q)];
}

function summandDetails({ presentation, recognised, invariants }: Summand, name: string, setting: Setting): string[] {
  const known = recognised?.kind === 'ideal' ? recognitionName(recognised, setting).text : undefined;
  const title = known && known.length <= lineWidth / 2 ? `${name} is the ideal ${known}, and` : `${name} is`;
  const figures = invariantLines(invariants ?? {}).map((line) => `  ${line}`);
  return [
    ...(presentation[0]?.length ? [matrixText(`${title} the cokernel of`, presentation)] : []),
    ...(figures.length > 0 ? [[`Invariants of ${name}`, ...figures].join('\n')] : []),
  ];
}

function formalPartText(
  name: string,
  { multiplicity, generators, presentation, precision, reason }: FormalPart,
): string {
  const copies = `${counted(multiplicity, 'copy', 'copies')} of a part with ${counted(generators, 'generator')}`;
  const title = `After completion ${name} has ${copies}${reason ? ', not proved indecomposable' : ''}. Modulo m^${precision} it`;
  return presentation?.[0].length ? matrixText(`${title} is the cokernel of`, presentation) : `${title} is free.`;
}

/** The first class of each family, and the figures that only some results have. */
function moduleDetails(result: ModuleResult, typeset: readonly Typeset[]): string[] {
  const names = typeset.map(({ text }) => text);
  const shown = new Set<number>();
  const parts = result.summands.slice(0, mostClassesShown).flatMap((summand, i) => {
    if (shown.has(summand.family)) return [];
    shown.add(summand.family);
    return [...summandDetails(summand, names[i], result.setting), ...identityText(result, i, typeset)];
  });
  parts.unshift(legendOf(result).map(phraseText).join('\n'));
  parts.push(
    ...result.summands
      .slice(0, mostClassesShown)
      .flatMap(({ formal = [] }, i) => formal.map((part) => formalPartText(names[i], part))),
  );
  if (result.diagonalisation) parts.push(...diagonalisationText(result.diagonalisation));
  if (result.frobenius) {
    const { splittingNumber, hilbertKunz } = result.frobenius;
    parts.push(`The F-splitting number is ${splittingNumber}, and the Hilbert-Kunz function is ${hilbertKunz}.`);
  }
  return parts;
}

/** A result for the terminal. */
export function resultText(result: Result, given?: GivenNames): string {
  const typeset = classNames(result, given);
  const names = typeset.map((name) => name.text);
  const reasons = result.summands.flatMap(({ reason }, i) => (reason ? [`${names[i]}: ${reason}`] : []));
  const parts = [
    settingText(result),
    names.length <= mostClassesShown ? wrapSum(decompositionFormula(result, given).text) : '',
    names.length > 0 ? classTable(result, names) : '',
    ...(result.setting === 'persistence' ? [] : moduleDetails(result, typeset)),
    [...reasons, ...result.notes, summarySentence(result)].join('\n'),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
