import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Refusal } from '../../engine/entries/basics.ts';
import { Exit, exitStatus } from './output.ts';

/** The SQLite binding needs this version of Node-API, and under an older one it crashes the process as it loads. */
const neededNodeApi = 10;

/**
 * Call this before loading anything from store/ and before reading standard input. On an older Node it hands the whole
 * command to the `node` package, if that is installed beside us.
 */
export async function requireSqlite(): Promise<void> {
  if (Number(process.versions.napi) >= neededNodeApi) return;
  const node = packagedNode();
  if (!node || process.env.SUMMANDS_HANDED_OVER) {
    throw new Refusal(
      `projects need Node 22.14 or later, and this is ${process.versions.node}: ` +
        'update Node, or run "npm install node@24" where Summands is installed.',
    );
  }
  const env = { ...process.env, SUMMANDS_HANDED_OVER: '1' };
  const child = spawn(node, process.argv.slice(1), { stdio: 'inherit', env });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  const [status] = (await once(child, 'exit')) as [number | null];
  throw new Exit(status ?? exitStatus.fault);
}

function packagedNode(): string | undefined {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
    return ['node.exe', 'node'].map((name) => join(folder, 'bin', name)).find((path) => existsSync(path));
  } catch {
    return undefined;
  }
}
