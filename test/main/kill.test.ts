import { buildSync } from 'esbuild';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Random } from '../../engine/support/random.ts';
import { packagePath } from '../../main/layout.ts';
import { sha256 } from '../../main/store/hash.ts';
import { ProjectStore } from '../../main/store/project.ts';
import { scratch } from './support/scratch.ts';

/** Bundled, because a hundred starts from TypeScript would take minutes. */
function bundleWriter(folder: string) {
  mkdirSync(join(folder, 'dist'));
  for (const name of ['migrations', 'node_modules']) symlinkSync(packagePath(name), join(folder, name), 'junction');
  const outfile = join(folder, 'dist/writer.mjs');
  const entryPoints = [join(import.meta.dirname, 'support/endless-writer.ts')];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', format: 'esm', external: ['better-sqlite3'] });
  return outfile;
}

/** Kills the writer some time after it has printed so many lines, and returns the runs that it acknowledged. */
async function writeUntilKilled(writer: string, path: string, lines: number, milliseconds: number) {
  const child = spawn(process.execPath, [writer, path], { stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  let timer: NodeJS.Timeout | undefined;
  child.stdout.on('data', (chunk) => {
    output += chunk;
    if (output.split('\n').length > lines) timer ??= setTimeout(() => child.kill('SIGKILL'), milliseconds);
  });
  const [, signal] = await once(child, 'close');
  expect(signal).toBe('SIGKILL');
  return output
    .split('\n')
    .slice(1, -1)
    .map((line) => line.split(' '));
}

test('every acknowledged run survives 100 kills of two writers', { timeout: 300_000 }, async () => {
  const folder = scratch();
  const [writer, path] = [bundleWriter(folder), join(folder, 'killed.summands')];
  const random = new Random(1);
  const acknowledged: string[][] = [];
  const killFiftyTimes = async () => {
    for (let kill = 0; kill < 50; kill++) {
      // Some kills fall while the file is being made or recovered, the others among the writes.
      acknowledged.push(...(await writeUntilKilled(writer, path, kill % 5 === 0 ? 1 : 2, random.below(30))));
    }
  };
  await Promise.all([killFiftyTimes(), killFiftyTimes()]);

  const store = new ProjectStore(path, 'read');
  expect(acknowledged.length).toBeGreaterThanOrEqual(80);
  for (const [id, script] of acknowledged) expect(store.runs.input(Number(id)).script).toBe(script);
  for (const { id, status } of store.runs.all()) {
    const { padding } = store.runs.parsed(id, 'witness') as { padding: string };
    expect(status).toBe('done');
    expect(store.runs.parsed(id, 'outcome')).toEqual({ script: store.runs.input(id).script, hash: sha256(padding) });
  }
  expect(store.file.sql('PRAGMA integrity_check').get()).toEqual({ integrity_check: 'ok' });
  store.file.close();
});
