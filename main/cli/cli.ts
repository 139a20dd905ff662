import { Command, CommanderError } from 'commander';
import { Refusal, version } from '../../engine/entries/basics.ts';
import { messageOf } from '../errors.ts';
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
import { Exit, exitStatus, printError } from './output.ts';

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

async function main(): Promise<number> {
  const program = new Command('summands')
    .description('Split modules and coherent sheaves into indecomposable summands, with proofs.')
    .version(version)
    .exitOverride();
  for (const add of commands) add(program);
  try {
    await program.parseAsync();
    return exitStatus.result;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? exitStatus.result : exitStatus.refused;
    const exit = exitFor(error);
    if (exit.message) await printError(exit.message);
    return exit.status;
  }
}

function exitFor(error: unknown): Exit {
  if (error instanceof Exit) return error;
  if (error instanceof Refusal) return new Exit(exitStatus.refused, `summands: ${error.message}`);
  const detail = (process.env.SUMMANDS_DEBUG && error instanceof Error && error.stack) || messageOf(error);
  return new Exit(exitStatus.fault, `summands: this is a fault of ours: ${detail}`);
}

// All output has been awaited, and a thread that passed its limit may still be running.
void main().then((status) => process.exit(status));
