import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { LatexExport } from '../../engine/entries/formats.ts';

type TextFile = LatexExport['files'][number];

/** All that is unpacked must fit in one call. */
const mostUnpackedBytes = 200 * 2 ** 20;

/** A ZIP archive that holds the files in one folder. */
export function archiveOf(folder: string, files: readonly TextFile[]): Uint8Array<ArrayBuffer> {
  const contents = files.map(({ name, text }) => [`${folder}/${name}`, strToU8(text)]);
  return zipSync(Object.fromEntries(contents)) as Uint8Array<ArrayBuffer>;
}

/** A document `stem.tex` with the files that it cites. */
export function latexArchive(stem: string, { text, files }: LatexExport): Uint8Array<ArrayBuffer> {
  return archiveOf(stem, [{ name: `${stem}.tex`, text }, ...files]);
}

/** The manifest and the results of a job array, from a ZIP archive of its folder or of that folder's contents. */
export function jobArrayFiles(archive: Uint8Array): TextFile[] {
  const nameOf = (path: string): string | undefined => /(?<=^|\/)(sweep|results\/\d+)\.json$/.exec(path)?.[0];
  let bytes = 0;
  let unpacked;
  try {
    unpacked = unzipSync(archive, {
      filter: ({ name, originalSize }) => nameOf(name) !== undefined && (bytes += originalSize) <= mostUnpackedBytes,
    });
  } catch {
    throw new Error(
      'This is not a ZIP archive. Pack the folder of the job array, as with "zip -r results.zip FOLDER".',
    );
  }
  if (bytes > mostUnpackedBytes) throw new Error('These results are too large for the window. Use "summands merge".');
  return Object.entries(unpacked).map(([path, content]) => ({ name: nameOf(path) ?? path, text: strFromU8(content) }));
}
