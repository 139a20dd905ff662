import type { Command } from 'commander';
import { counted } from '../../../engine/entries/basics.ts';
import { print, printable, printError } from '../output.ts';
import { requireSqlite } from '../sqlite-node.ts';

export function addPurge(program: Command): void {
  program
    .command('purge')
    .description('remove the deleted experiments of a project from its file for good, with their runs')
    .argument('<project>', 'a .summands file')
    .option('--dry-run', 'only list them')
    .action(purge);
}

async function purge(path: string, { dryRun }: { dryRun?: boolean }): Promise<void> {
  await requireSqlite();
  const { ProjectStore } = await import('../../store/project.ts');
  const store = new ProjectStore(path, dryRun ? 'read' : 'write');
  const deleted = store.deleted.list();
  if (!dryRun) store.deleted.purge(deleted.map(({ id }) => id));
  store.file.close();
  const verb = dryRun ? 'Would remove' : 'Removed';
  const lines = deleted.map(({ title, runs }) => `${verb} "${title}", with ${counted(runs, 'run')}.`);
  await print(printable(lines.join('\n')) || 'The project holds no deleted experiments.');
  for (const backup of store.deleted.backups()) {
    await printError(`summands: the backup "${backup}" keeps all that the project held before its upgrade.`);
  }
}
