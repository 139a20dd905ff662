import type { Command } from 'commander';
import { isPersistenceFile } from '../../engine/entries/basics.ts';
import { integer } from './flags.ts';
import { refusalAt, type InputFile } from './source.ts';

export interface PersistenceFlags {
  format: string;
  field?: string;
  homology?: number;
}

export function addPersistenceFlags(command: Command): Command {
  return command
    .option('--field <field>', 'persistence files: the field (default: ZZ/2)')
    .option('--homology <n>', 'persistence files: which homology of a chain complex to take', integer(0));
}

export function checkPersistenceFlags(source: InputFile, flags: PersistenceFlags): void {
  const special = persistenceOption(flags);
  if (special && !isPersistenceFile(source.text)) {
    throw refusalAt(source.name, `${special} is for scc2020 and firep files, and this does not start as one.`);
  }
}

/** An option that was given and has a meaning only for persistence modules. */
function persistenceOption({ format, field, homology }: PersistenceFlags): string | undefined {
  if (format === 'scc2020') return `--format ${format}`;
  if (field !== undefined) return '--field';
  return homology === undefined ? undefined : '--homology';
}
