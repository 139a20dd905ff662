import type { Command } from 'commander';
import { Refusal } from '../../../engine/entries/basics.ts';
import { macaulay2Folder } from '../../layout.ts';
import { addResourceFlags, type JobFlags } from '../flags.ts';
import { print } from '../output.ts';
import { requireSqlite } from '../sqlite-node.ts';

export function addEngine(program: Command): void {
  const command = program
    .command('engine')
    .description('answer requests on standard input, one JSON object a line; the Macaulay2 package starts this');
  addResourceFlags(command).action(engine);
}

export function addMacaulay2Path(program: Command): void {
  program
    .command('macaulay2-path')
    .description('print the folder that holds the Macaulay2 package Summands.m2')
    .action(() => print(macaulay2Folder()));
}

/** Only `save` needs SQLite, so a Node that is too old for it is refused there. */
async function engine(flags: JobFlags): Promise<void> {
  const withoutSqlite = await requireSqlite().then(
    () => undefined,
    (error: unknown) => (error instanceof Refusal ? error : Promise.reject(error)),
  );
  const { serveStandardStreams } = await import('../../bridge/stdio.ts');
  await serveStandardStreams({ ...flags, withoutSqlite });
}
