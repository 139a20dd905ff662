import { decodeInput } from '../../engine/entries/basics.ts';
import type { OpenedFile } from '../../main/api/index.ts';
import { dataFormats } from '../extensions.ts';
import { api } from '../stores/api.ts';
import { useExperiment } from '../stores/experiment.ts';

const extensions = (): string[] => ['m2', 'txt', ...dataFormats.flatMap((format) => format.extensions)];

async function addScript({ name, bytes }: OpenedFile): Promise<void> {
  await useExperiment().create({ title: name.replace(/\.[^.]*$/, ''), script: decodeInput(bytes) });
}

export async function chooseScript(): Promise<void> {
  const file = await api.openFile(extensions());
  if (file) await addScript(file);
}

/** Each dropped script becomes an experiment. */
export async function dropScripts(files: readonly File[]): Promise<void> {
  for (const file of files) {
    const name = file.name.toLowerCase();
    if (name.endsWith('.summands')) throw new Error(`${file.name} is a project. Open it from the project menu.`);
    if (!extensions().some((extension) => name.endsWith(`.${extension}`))) {
      throw new Error(`${file.name} is not a script. Its name should end in .${extensions().join(' or .')}.`);
    }
    await addScript({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  }
}
