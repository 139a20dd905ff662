import { strToU8, zipSync } from 'fflate';
import type { LatexExport } from '../../engine/entries/formats.ts';

/** A document `stem.tex` and the files that it cites, as one ZIP archive with all of them in a folder `stem`. */
export function latexArchive(stem: string, { text, files }: LatexExport): Uint8Array<ArrayBuffer> {
  const contents = [{ name: `${stem}.tex`, text }, ...files].map((file) => [
    `${stem}/${file.name}`,
    strToU8(file.text),
  ]);
  return zipSync(Object.fromEntries(contents)) as Uint8Array<ArrayBuffer>;
}
