import { Command, CommanderError } from 'commander';
import { version } from '../../engine/entries/basics.ts';
import { addDecompose } from './commands/decompose.ts';
import { addEngine, addMacaulay2Path } from './commands/engine.ts';
import { addExport } from './commands/export.ts';
import { addHistory } from './commands/history.ts';
import { addIsomorphic } from './commands/isomorphic.ts';
import { addPurge } from './commands/purge.ts';
import { addRepl, addRun } from './commands/run.ts';
import { addServe } from './commands/serve.ts';
import { addFields, addIterates } from './commands/studies.ts';
import { addSweep } from './commands/sweep.ts';
import { addVerify } from './commands/verify.ts';
import { Exit, exitAfter, exitStatus } from './output.ts';

/** A command's file loads SQLite, zod and the formats only inside its action, so that the others start fast. */
const commands = [
  addDecompose,
  addRun,
  addRepl,
  addVerify,
  addIsomorphic,
  addFields,
  addIterates,
  addSweep,
  addHistory,
  addExport,
  addPurge,
  addServe,
  addEngine,
  addMacaulay2Path,
];

async function main(): Promise<void> {
  const program = new Command('summands')
    .description('Split modules and coherent sheaves into indecomposable summands, with proofs.')
    .version(version)
    .exitOverride();
  for (const add of commands) add(program);
  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    throw new Exit(error.exitCode === 0 ? exitStatus.result : exitStatus.refused);
  }
}

void exitAfter(main);
