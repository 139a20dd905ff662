import type { Command } from 'commander';
import { resolve } from 'node:path';
import { counted } from '../../../engine/entries/basics.ts';
import { dataFolder, projectsFolder } from '../../layout.ts';
import { integer } from '../flags.ts';
import { print, printError } from '../output.ts';
import { requireSqlite } from '../sqlite-node.ts';

interface Flags {
  port: number;
  folder?: string;
  data?: string;
  open?: boolean;
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('run the workbench for a browser on this machine, or at the other end of an SSH tunnel')
    .option('--port <n>', 'the port on 127.0.0.1; 0 takes any free one', integer(0, 65535), 0)
    .option('--folder <folder>', 'the folder of projects (default: Summands in your documents)')
    .option('--data <folder>', 'the folder for the settings and the cache')
    .option('--open', 'open the address in a browser')
    .action(serve);
}

async function serve(flags: Flags): Promise<void> {
  await requireSqlite();
  const { startServer } = await import('../../serve/server.ts');
  const folders = {
    projectsFolder: resolve(flags.folder ?? projectsFolder()),
    dataFolder: resolve(flags.data ?? dataFolder()),
  };
  const stopped = nextSignal();
  const server = await startServer({ port: flags.port, ...folders });
  await print(server.url);
  if (process.stderr.isTTY) await printError(`Projects are in ${folders.projectsFolder}. Ctrl+C stops the server.`);
  if (flags.open) (await import('../../serve/open-browser.ts')).openBrowser(server.url, folders.dataFolder);
  const signal = await stopped;
  const unsaved = await Promise.race([server.saveAll(), nextSignal().then(() => 0)]);
  if (signal === 'SIGINT') await holdForUnsaved(unsaved);
  server.close();
}

function nextSignal(): Promise<NodeJS.Signals> {
  return new Promise((stop) => process.on('SIGINT', stop).on('SIGTERM', stop));
}

/** Results that a full disk would not take exist only in this process. */
async function holdForUnsaved(runs: number): Promise<void> {
  if (runs === 0) return;
  const again = nextSignal();
  const advice = 'Make room on the disk, or export from the window. Ctrl+C tries once more and stops.';
  await printError(`${counted(runs, 'finished run')} could not be saved. ${advice}`);
  await again;
}
