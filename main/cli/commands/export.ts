import { Option, type Command } from 'commander';
import { writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { Refusal } from '../../../engine/entries/basics.ts';
import { messageOf, systemCause } from '../../errors.ts';
import { printLatex } from '../latex-output.ts';
import { runJob } from '../run-job.ts';
import { requireSqlite } from '../sqlite-node.ts';

export function addExport(program: Command): void {
  program
    .command('export')
    .description('write a project as a document, with the latest finished run of each kind for each experiment')
    .argument('<project>', 'a .summands file')
    .addOption(new Option('--format <format>', 'what to write').choices(['latex']).default('latex'))
    .option('--output <file>', 'write this .tex file and beside it what does not fit the page, or a .zip of them all')
    .option('--proofs', 'add an appendix that says why each summand is indecomposable')
    .action(exportProject);
}

async function exportProject(path: string, { output, proofs }: { output?: string; proofs?: boolean }): Promise<void> {
  const extension = extname(output ?? 'paper.tex');
  if (!['.tex', '.zip'].includes(extension)) throw new Refusal('the name of the output must end in .tex or .zip.');
  await requireSqlite();
  const { ProjectStore } = await import('../../store/project.ts');
  const { projectContents } = await import('../../services/document.ts');
  const { projectExport } = await import('../../../engine/entries/document.ts');
  const store = new ProjectStore(path, 'read');
  const contents = await projectContents(store, (request) => runJob(request, { timeout: request.timeout }), proofs);
  const document = projectExport(contents, { stem: output && basename(output, extension), proofs });
  store.file.close();
  if (output === undefined) return printLatex(document);
  if (extension === '.zip') {
    const { latexArchive } = await import('../../api/archive.ts');
    return write(output, latexArchive(basename(output, extension), document));
  }
  write(output, document.text);
  for (const { name, text } of document.files) write(join(dirname(output), name), text);
}

function write(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw new Refusal(`${path} cannot be written: ${systemCause(error) ?? messageOf(error)}.`);
  }
}
