import type { Identity, ModuleResult } from '../../result/result.ts';
import { chernPolynomial, cohomologyCells, legendOf, otherNames, propertyWords } from '../identity.ts';
import { escapeText } from './escape.ts';
import { bettiArray } from './invariants.ts';
import type { Sheet } from './sheet.ts';
import type { Typeset } from './symbols.ts';
import { inline } from './table.ts';
import { columnWidths } from './width.ts';

/** In points: what is left of the narrowest page beside the headings of the rows. */
const widestTable = 300;

export function cohomologyLatex(table: NonNullable<Identity['cohomology']>): string {
  const cells = cohomologyCells(table, 'latex');
  // The first exponent would touch the line above it.
  return bettiArray(cells.map((row, k) => (k === 1 ? row.with(0, `${row[0]}\\vphantom{h^{h^h}}`) : row)));
}

/** The same table in pieces that fit on a page. */
function piecesOf(table: NonNullable<Identity['cohomology']>): string[] {
  const widths = columnWidths(cohomologyCells(table, 'text')).slice(1);
  const starts = [0];
  let used = 0;
  widths.forEach((width, k) => {
    if (used > 0 && used + width > widestTable) [used, starts[starts.length]] = [0, k];
    used += width;
  });
  return starts.map((start, k) =>
    cohomologyLatex({ from: table.from + start, rows: table.rows.map((row) => row.slice(start, starts[k + 1])) }),
  );
}

export function writeLegend(sheet: Sheet, result: ModuleResult): void {
  const parts = legendOf(result).map((phrase) =>
    phrase.map((part) => (typeof part === 'string' ? part : inline(part.latex))).join(''),
  );
  if (parts.length > 0) sheet.paragraph(`Here ${parts.join(' ')}`);
}

/** What is known of one summand beyond its presentation. */
export function writeIdentity(sheet: Sheet, result: ModuleResult, index: number, names: readonly Typeset[]): void {
  const summand = result.summands[index];
  const { cohomology, chernClasses } = summand.identity ?? {};
  const chain = [names[index], ...otherNames(result, index, names)].map(({ latex }) => latex);
  const words = propertyWords(summand, result.setting).join(', ');
  const sentences = [
    words ? `${inline(chain.join(' \\cong '))} is ${escapeText(words)}.` : '',
    !words && chain.length > 1 ? `${inline(chain.join(' \\cong '))}.` : '',
    chernClasses?.length ? `Its Chern class is ${inline(chernPolynomial(chernClasses).latex)}.` : '',
    cohomology ? `The cohomology of the twist of ${inline(chain[0])} by $d$ has these dimensions.` : '',
  ].filter(Boolean);
  if (sentences.length === 0) return;
  const tables = cohomology ? piecesOf(cohomology).map((piece) => `\n\\[\n${piece}\n\\]`) : [];
  sheet.paragraph(sentences.join(' ') + tables.join(''));
}

/** For the first member of each family that is not free. */
export function writeIdentities(sheet: Sheet, result: ModuleResult, names: readonly Typeset[]): void {
  const shown = new Set<number>();
  result.summands.forEach(({ family, presentation }, index) => {
    if (!shown.has(family) && presentation[0]?.length) writeIdentity(sheet, result, index, names);
    shown.add(family);
  });
}
