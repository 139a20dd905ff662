import type { LatexExport } from '../../engine/entries/formats.ts';
import { latexArchive } from '../../main/api/archive.ts';
import { fileName, fileStem } from '../components/file-name.ts';
import { api } from '../stores/api.ts';

/** Always saves one file, because a browser drops downloads that come in a burst, and the desktop asks about each. */
export async function saveLatex(title: string | undefined, latex: LatexExport): Promise<void> {
  if (latex.files.length === 0) await api.saveFile(fileName(title, 'tex'), latex.text);
  else await api.saveFile(fileName(title, 'zip'), latexArchive(fileStem(title), latex));
}
