import type { Command } from 'commander';
import { defaultMemoryMegabytes } from '../../jobs/job.ts';
import { addSessionFlags, type SessionFlags } from '../flags.ts';
import { readSource } from '../source.ts';
import { requireSqlite } from '../sqlite-node.ts';

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('run a whole script, and write what it prints')
    .argument('<file>', 'a script; - reads standard input')
    .option(
      '--project <file>',
      'use the cache, and append the session to this project, which is made if it is missing',
    );
  addSessionFlags(command).action(run);
}

export function addRepl(program: Command): void {
  const command = program.command('repl').description('compute at a prompt');
  addSessionFlags(command).action(async (flags: SessionFlags) => (await import('../session/repl.ts')).repl(flags));
}

async function run(file: string, flags: SessionFlags & { project?: string }): Promise<void> {
  const { seed, threads, limit: limits, project } = flags;
  if (project !== undefined) await requireSqlite();
  const keeping = project === undefined ? undefined : await import('../session/project.ts');
  const { SessionThread } = await import('../../sessions/thread.ts');
  const thread = new SessionThread(
    { seed, limits, threads, streams: true, ...keeping?.keepingSettings() },
    flags.memory ?? defaultMemoryMegabytes(),
  );
  const source = await readSource(file, limits);
  const { SessionTerminal } = await import('../session/terminal.ts');
  const stop = (): void => thread.close();
  const terminal = new SessionTerminal(source.name, stop);
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const input = { kind: 'session' as const, script: source.text, options: { seed, limits } };
  const kept = keeping && new keeping.KeptSession(project ?? '', input, terminal);
  const ending = await thread.run({ text: source.text }, kept ?? terminal, flags.timeout);
  await terminal.settle();
  kept?.keep(source.title, ending);
  const exit = terminal.lost ?? (ending && terminal.exitFor(ending, thread.line));
  if (exit) throw exit;
}
