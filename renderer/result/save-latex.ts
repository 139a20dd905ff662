import type { LatexExport } from '../../engine/formats/latex/export.ts';
import { fileName } from '../components/file-name.ts';
import { api } from '../stores/api.ts';

/** Saves a document, and then the files that belong beside it. */
export async function saveLatex(title: string | undefined, { text, files }: LatexExport): Promise<void> {
  for (const file of [{ name: fileName(title, 'tex'), text }, ...files]) {
    if (!(await api.saveFile(file.name, file.text))) return;
  }
}
