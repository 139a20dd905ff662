import { FileMatcher } from 'app-builder-lib/out/fileMatcher.js';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { DebugLogger } from 'builder-util';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath, workerEntries } from '../../main/layout.ts';
import { requireBuild } from './support/command.ts';
import { elliptic } from './support/samples.ts';
import { scratch } from './support/scratch.ts';

const root = join(packagePath('package.json'), '..');
const config = await getConfig(root, 'electron-builder.yml', null);
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Copies the files that electron-builder's own matcher selects. */
function copySelected(patterns: string[], target: string) {
  const selects = new FileMatcher(root, target, (pattern) => pattern, patterns).createFilter();
  for (const folder of ['dist', 'migrations', 'macaulay2', 'node_modules/better-sqlite3']) {
    for (const name of readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })) {
      const [source, copy] = [join(root, folder, name), join(target, folder, name)];
      if (statSync(source).isFile() && selects(source, statSync(source))) cpSync(source, copy);
    }
  }
}

test("the configuration fits electron-builder's schema, which does notice a wrong key", async () => {
  await validateConfiguration(config, new DebugLogger(false));
  const misspelt = { ...config, electronFuses: { runAsNod: false } };
  await expect(validateConfiguration(misspelt as never, new DebugLogger(false))).rejects.toThrow(/electronFuses/);
  for (const system of [config.linux, config.mac, config.win]) expect(existsSync(join(root, system!.icon!))).toBe(true);
});

test('the selected files are all that the application loads, and the workers need only the unpacked ones', async () => {
  requireBuild(manifest.main);
  const folder = scratch();
  const [archive, unpacked] = [join(folder, 'app.asar'), join(folder, 'app.asar.unpacked')];
  const files = [config.files].flat().flatMap((set) => (typeof set === 'string' ? set : set!.filter!));
  copySelected(['node_modules/**', ...files], archive);
  copySelected(config.asarUnpack as string[], unpacked);
  for (const name of Object.keys(workerEntries)) expect(readdirSync(join(unpacked, 'dist'))).toContain(`${name}.js`);
  const onlyUnpacked = readdirSync(join(unpacked, 'dist')).filter((name) => !existsSync(join(archive, 'dist', name)));
  expect(onlyUnpacked).toEqual([]);
  cpSync(join(import.meta.dirname, 'support/electron-stand-in.mjs'), join(archive, 'node_modules/electron/index.mjs'));
  writeFileSync(join(archive, 'node_modules/electron/package.json'), '{ "main": "index.mjs" }');

  const env = { SUMMANDS_DATA: join(folder, 'data'), SCRIPT: elliptic };
  const options = { cwd: folder, env, encoding: 'utf8', timeout: 60_000 } as const;
  const report = JSON.parse(execFileSync(process.execPath, [join(archive, manifest.main)], options));
  expect(report.run).toMatchObject({ status: 'done', digest: { summands: 4, verified: true }, unsaved: null });
  expect(report.cache.bytes).toBeGreaterThan(0);
  expect(new Set(report.assets)).toEqual(new Set([200]));
  expect(report.required).toEqual(['electron']);
  expect(report.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });

  expect(existsSync(join(unpacked, 'macaulay2/Summands/engine.m2'))).toBe(true);
  const engine = spawn(process.execPath, [join(archive, manifest.main), '--engine'], { env });
  const field = { characteristic: 7, floors: [] };
  engine.stdin.write(`${JSON.stringify({ id: 1, op: 'embedding', source: field, target: field })}\n`);
  const [reply] = await once(engine.stdout, 'data');
  engine.kill();
  expect(JSON.parse(reply)).toEqual({ id: 1, result: { images: [] } });
});
