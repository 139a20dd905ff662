import type { Command } from 'commander';
import { defaultMemoryMegabytes } from '../../jobs/job.ts';
import { addSessionFlags, type SessionFlags } from '../flags.ts';
import { readSource } from '../source.ts';

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('run a whole script, and write what it prints')
    .argument('<file>', 'a script; - reads standard input');
  addSessionFlags(command).action(run);
}

export function addRepl(program: Command): void {
  const command = program.command('repl').description('compute at a prompt');
  addSessionFlags(command).action(async (flags: SessionFlags) => (await import('../session/repl.ts')).repl(flags));
}

async function run(file: string, flags: SessionFlags): Promise<void> {
  const { seed, threads, limit: limits } = flags;
  const { SessionThread } = await import('../../sessions/thread.ts');
  const thread = new SessionThread({ seed, limits, threads, streams: true }, flags.memory ?? defaultMemoryMegabytes());
  const source = await readSource(file, limits);
  const { SessionTerminal } = await import('../session/terminal.ts');
  const stop = (): void => thread.close();
  const terminal = new SessionTerminal(source.name, stop);
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const ending = await thread.run({ text: source.text }, terminal, flags.timeout);
  await terminal.settle();
  const exit = terminal.lost ?? (ending && terminal.exitFor(ending, thread.line));
  if (exit) throw exit;
}
