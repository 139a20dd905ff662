import type { Transcript, TranscriptEntry } from '../../study/transcript.ts';
import { escapeText } from './escape.ts';
import { exported } from './export.ts';
import type { StudyNames } from './names.ts';
import { writeDecomposition } from './result.ts';
import { safeMath } from './safe-math.ts';
import type { LatexExport, Sheet, SheetOptions } from './sheet.ts';

/** A value that takes more columns or lines as text would not fit the page as a formula. */
const largestValue = { columns: 80, lines: 30 };

/** Whether a statement is a list of summands, which its decomposition shows better than its value does. */
export function showsDecomposition({ results }: TranscriptEntry): boolean {
  return results.some(({ list }) => list !== undefined);
}

/** The formula of a value comes from a project file, so it is trusted no more than one in a note. */
function writeValue(sheet: Sheet, { lines, latex, type }: NonNullable<TranscriptEntry['value']>): void {
  const fits = lines.length <= largestValue.lines && lines.every(({ length }) => length <= largestValue.columns);
  const formula = fits && type !== 'String' && type !== 'Net' && safeMath(latex);
  if (formula) sheet.formula(formula);
  else sheet.listing(lines.join('\n'), 'output', (file) => (file ? `The value is in ${file}.` : ''));
}

/** Each statement with what it gave. `names` has an entry for each decomposition, by its cell. */
export function writeSession(sheet: Sheet, { statements, version, seed }: Transcript, names: StudyNames = []): void {
  let input: string[] = [];
  const writeInput = (): void => {
    if (input.length > 0) sheet.input(input.join('\n'));
    input = [];
  };
  for (const entry of statements) {
    const { source, output, value, results, warnings, error, unfinished } = entry;
    input.push(source);
    if (!(output || value || results.length || warnings.length || error || unfinished)) continue;
    writeInput();
    if (output) sheet.listing(output, 'output', (file) => (file ? `What it printed is in ${file}.` : ''));
    if (value && !showsDecomposition(entry)) writeValue(sheet, value);
    for (const { result, cell } of results) writeDecomposition(sheet, result, names[cell], results.length === 1);
    for (const warning of warnings) sheet.text(`Note: ${warning}`);
    if (error) sheet.text(`The session stopped here: ${error}`);
    if (unfinished) sheet.text('The session was stopped during this statement.');
  }
  writeInput();
  sheet.paragraph(`Computed by Summands ${escapeText(version)} with seed ${escapeText(String(seed))}.`);
}

export function sessionExport(
  transcript: Transcript,
  options: SheetOptions & { names?: StudyNames } = {},
): LatexExport {
  return exported(options, (sheet) => writeSession(sheet, transcript, options.names));
}
