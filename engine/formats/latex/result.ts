import type { FormalPart, ModuleResult, PersistenceSummand, Result, Summand, TextMatrix } from '../../result/result.ts';
import type { FieldColumn } from '../../result/study.ts';
import type { Fan } from '../../ring/ring.ts';
import { groupBy, range } from '../../support/lists.ts';
import { persistencePanels, persistenceSvg } from '../persistence-svg.ts';
import { hasPicardPicture, picardPanels, picardSvg } from '../picard.ts';
import { counted, statusSentence, summarySentence } from '../sentences.ts';
import { rankRemark } from '../study/ranks.ts';
import { degreesText, rankText, statusText } from '../text.ts';
import { escapeText } from './escape.ts';
import { decompositionFormula } from './formula.ts';
import { writeIdentities, writeIdentity, writeLegend } from './identity.ts';
import { classNames, recognitionName, type GivenNames } from './names.ts';
import { idealLatex } from './polynomial.ts';
import { fieldLatex, ringLatex } from './rings.ts';
import type { Sheet } from './sheet.ts';
import { symbol, type Typeset } from './symbols.ts';
import { inline } from './table.ts';

type Presented = Pick<Summand, 'family' | 'presentation'>;

/** A table's row cannot break across pages, so a long list of degrees is cut short. */
const longestDegreeList = 160;
/** A sum of more classes than this is given by its table alone. */
const mostTermsInFormula = 400;

function toricSentence({ rays, cones }: Fan, hasEquations: boolean, definition: string): string {
  const listed = (lists: Fan['rays'], open: string, close: string): string =>
    lists.map((list) => inline(`${open}${list.map(Number).join(',')}${close}`)).join(', ');
  const variety = `the toric variety with the rays ${listed(rays, '(', ')')} and the maximal cones ${listed(cones, '\\{', '\\}')}`;
  return hasEquations
    ? `Let $X$ be the subscheme with the ring ${definition} of ${variety}.`
    : `Let $X$ be ${variety}. Its Cox ring is ${definition}.`;
}

export function writeRing(
  sheet: Sheet,
  { setting, ring, field }: Pick<ModuleResult, 'setting' | 'ring' | 'field'>,
): void {
  const definition = inline(`R = ${ringLatex(ring, field)}`);
  const standard = ring.degrees.every((degree) => degree.length === 1 && degree[0] === 1);
  const degrees = ring.degrees.map((degree) => degreesText([degree])).join(', ');
  const grading = standard || setting === 'local' ? '' : ` The variables have the degrees ${inline(degrees)}.`;
  const sentence = {
    graded: `Let ${definition}.`,
    sheaf: ring.fan
      ? toricSentence(ring.fan, ring.ideal.length > 0, definition)
      : `Let $X = \\operatorname{Proj} R$, where ${definition}.`,
    local: `Let ${definition}, localised at the origin.`,
  };
  const exterior = `Let ${definition}. The variables in angle brackets anticommute and have square zero, and modules are left modules.`;
  sheet.paragraph((ring.skew ? exterior : sentence[setting]) + grading);
  if (ring.field.generators.length > 0 && ring.field.characteristic > 0) {
    sheet.paragraph(`The field is ${inline(fieldLatex(ring.field.definition))}.`);
  }
}

export function writeSetting(sheet: Sheet, result: Result | FieldColumn): void {
  if (result.setting !== 'persistence') return writeRing(sheet, result);
  const parameters = counted(result.parameters, 'parameter');
  sheet.paragraph(`A persistence module in ${parameters} over ${inline(fieldLatex(result.field))}.`);
}

function shortDegrees(degrees: readonly (readonly (number | string)[])[] = []): string {
  const text = degreesText(degrees, '×') || '-';
  return text.length <= longestDegreeList ? text : `${text.slice(0, text.lastIndexOf(', ', longestDegreeList))}, ...`;
}

function relationMatrix({ generators, relations }: PersistenceSummand): TextMatrix {
  const matrix = Array.from({ length: generators }, () => relations.map(() => '0'));
  relations.forEach(({ entries }, j) => entries.forEach(([i, scalar]) => (matrix[i][j] = scalar)));
  return matrix;
}

export function writePersistenceSummand(sheet: Sheet, summand: PersistenceSummand, name: Typeset): void {
  const list = (noun: string, grades: string[][]): string =>
    `${grades.length === 1 ? `a ${noun}` : `${noun}s`} at ${escapeText(grades.map((grade) => `(${grade.join(', ')})`).join(', '))}`;
  const { degrees, relations } = summand;
  const rest =
    relations.length > 0
      ? list(
          'relation',
          relations.map(({ degree }) => degree),
        )
      : 'no relations';
  sheet.paragraph(`${inline(name.latex)} has ${list('generator', degrees)} and ${rest}.`);
  if (relations.length > 0 && degrees.length > 1) sheet.matrix(name, relationMatrix(summand), 'cokernel');
}

/**
 * The presentation of the first member of each family that is not free, unless the section has it already. If there is
 * any to give, the ring that they lie `over` comes before them.
 */
export function writePresentations(
  sheet: Sheet,
  classes: readonly Presented[],
  names: readonly Typeset[],
  over?: Parameters<typeof writeRing>[1],
): void {
  const missing = [...groupBy(range(0, classes.length), (i) => classes[i].family).values()]
    .map(([first]) => first)
    .filter((i) => classes[i].presentation[0]?.length && !sheet.hasMatrix(names[i], classes[i].presentation));
  if (over && missing.length > 0) {
    writeRing(sheet, over);
    sheet.paragraph('\\nopagebreak');
  }
  for (const i of missing) sheet.matrix(names[i], classes[i].presentation, 'cokernel');
}

function writeClassTable(
  sheet: Sheet,
  summands: readonly (Summand | PersistenceSummand)[],
  names: readonly Typeset[],
): void {
  sheet.table(
    ['class', 'copies', 'rank', 'generators', 'degrees', 'status'],
    summands.map((summand, i) => [
      names[i],
      String(summand.multiplicity),
      rankText(summand.rank),
      String(summand.generators),
      shortDegrees(summand.degrees),
      statusText(summand),
    ]),
  );
}

function writeModuleDetails(sheet: Sheet, result: ModuleResult, names: readonly Typeset[]): void {
  sheet.text(rankRemark(result.summands) ?? '');
  writePresentations(sheet, result.summands, names);
  writeIdentities(sheet, result, names);
  if (result.diagonalisation) {
    const { matrix, p, q, product } = result.diagonalisation;
    for (const [name, entries] of Object.entries({ A: matrix, P: p, Q: q, PAQ: product })) {
      sheet.matrix({ latex: name, text: name }, entries, 'matrix');
    }
  }
  if (result.frobenius) {
    const { splittingNumber, hilbertKunz } = result.frobenius;
    sheet.text(`The F-splitting number is ${splittingNumber}, and the Hilbert-Kunz function is ${hilbertKunz}.`);
  }
}

export function writeResult(sheet: Sheet, result: Result, given?: GivenNames): void {
  writeDecomposition(sheet, result, given, true);
  sheet.provenance(result);
}

/** One of many that a loop made is not given `inFull`, but only as its formula. */
export function writeDecomposition(sheet: Sheet, result: Result, given: GivenNames | undefined, inFull: boolean): void {
  const names = classNames(result, given);
  writeSetting(sheet, result);
  if (names.length <= mostTermsInFormula) sheet.formula(decompositionFormula(result, given).latex);
  if (result.setting !== 'persistence') writeLegend(sheet, result);
  sheet.text([summarySentence(result), ...result.notes].join(' '));
  if (!inFull) return;
  if (result.setting === 'persistence')
    sheet.picture(
      () => persistencePanels(result),
      () => persistenceSvg(result),
    );
  else if (hasPicardPicture(result))
    sheet.picture(
      () => picardPanels(result),
      () => picardSvg(result),
    );
  writeClassTable(sheet, result.summands, names);
  if (result.setting === 'persistence') {
    result.summands.forEach((summand, i) => writePersistenceSummand(sheet, summand, names[i]));
  } else writeModuleDetails(sheet, result, names);
  result.summands.forEach((summand, i) => {
    if (summand.status !== 'indecomposable') {
      sheet.paragraph(`${inline(names[i].latex)}: ${escapeText(statusSentence(summand))}`);
      if ('formal' in summand) writeFormalParts(sheet, summand.formal ?? []);
    }
  });
}

function writeModuleSummand(sheet: Sheet, result: ModuleResult, summand: Summand, name: Typeset): void {
  const { presentation, recognised, degrees, invariants, formal = [] } = summand;
  if (presentation[0]?.length) sheet.matrix(name, presentation, 'cokernel');
  const known = recognised && recognitionName(recognised, result.setting);
  if (known && known.text !== name.text) sheet.formula(`${name.latex} \\cong ${known.latex}`);
  if (degrees) sheet.text(`The degrees of its generators are ${degreesText(degrees, '×')}.`);
  if (invariants?.annihilator) sheet.paragraph(`Its annihilator is ${inline(idealLatex(invariants.annihilator))}.`);
  writeFormalParts(sheet, formal);
}

function writeFormalParts(sheet: Sheet, parts: readonly FormalPart[]): void {
  parts.forEach(({ multiplicity, generators, presentation, precision }, i) => {
    const name = symbol(`P_${i + 1}`);
    const hasRelations = presentation?.[0]?.length;
    const copies = `${counted(multiplicity, 'copy', 'copies')} of a part with ${counted(generators, 'generator')}`;
    sheet.paragraph(
      `The completion has ${copies}. Modulo $\\mathfrak{m}^{${precision}}$ it is ${hasRelations ? inline(name.latex) : 'free'}.`,
    );
    if (hasRelations) sheet.matrix(name, presentation, 'cokernel');
  });
}

export function writeSummand(sheet: Sheet, result: Result, index: number, given?: GivenNames): void {
  const name = classNames(result, given)[index];
  const summand = result.summands[index];
  const rank = summand.rank === null ? '' : `, rank ${rankText(summand.rank)}`;
  writeSetting(sheet, result);
  sheet.paragraph(
    `The summand ${inline(name.latex)} has multiplicity ${summand.multiplicity}${rank} and ` +
      `${counted(summand.generators, 'generator')}. ${escapeText(statusSentence(summand))}`,
  );
  if (result.setting === 'persistence') writePersistenceSummand(sheet, result.summands[index], name);
  else {
    writeLegend(sheet, result);
    writeModuleSummand(sheet, result, result.summands[index], name);
    writeIdentity(sheet, result, index, classNames(result, given));
  }
  sheet.provenance(result);
}
