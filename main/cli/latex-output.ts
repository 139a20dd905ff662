import type { LatexExport } from '../../engine/entries/formats.ts';
import { print, printError } from './output.ts';

/** Standard output takes one file, so those that belong beside it are only named. */
export async function printLatex({ text, files }: LatexExport): Promise<void> {
  await print(text);
  if (files.length === 0) return;
  const count = files.length === 1 ? 'a file' : `${files.length} files`;
  await printError(
    `summands: what does not fit the page belongs in ${count} beside the document. ` +
      '"summands export PROJECT --output FILE.tex" writes both.',
  );
}
