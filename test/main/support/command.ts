import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../../main/layout.ts';

export function requireBuild(file: string) {
  if (!existsSync(packagePath(file))) throw new Error(`${file} is missing. Run "npm run build" first.`);
  return packagePath(file);
}

/** Runs the built command line in a folder, which also holds its settings and cache. */
export function summands(folder: string, args: string[], input?: string | Buffer) {
  return spawnSync(process.execPath, [requireBuild('dist/cli.js'), ...args], {
    cwd: folder,
    input,
    encoding: 'utf8',
    env: { ...process.env, SUMMANDS_DATA: join(folder, 'data') },
    maxBuffer: 2 ** 28,
    timeout: 100_000,
  });
}
