import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isBuilt, packagePath, workerPath } from '../layout.ts';
import { sha256 } from './hash.ts';

let known: string | undefined;

/**
 * The hash of the code that jobs run: the built threads with their chunks, which embed the kernels, or the engine's
 * sources where those are run directly. Any correction changes it, whatever the version says.
 */
export function engineHash(): string {
  return (known ??= isBuilt
    ? hashOfFiles(dirname(workerPath('job-process')), /^(chunk-.*|.*-thread)\.js$/, false)
    : hashOfFiles(packagePath('engine'), /\.ts$/, true));
}

function hashOfFiles(folder: string, chosen: RegExp, recursive: boolean): string {
  const names = readdirSync(folder, { recursive, encoding: 'utf8' }).filter((name) => chosen.test(name));
  return sha256(...names.sort().map((name) => readFileSync(join(folder, name))));
}
