import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

export type PrecompiledParts = Record<string, () => Promise<unknown>>;

/** Each has the bytecode of what it runs: any command, `decompose` with the engine on the same thread, and a thread. */
export type Bytecode = 'command' | 'decompose' | 'engine';

/** Bytecode serves only the V8 that made it. */
export function bytecodePath(dist: string, kind: Bytecode): string {
  return join(dist, 'precompiled', `${kind}-${process.versions.v8}-${process.arch}.bin`);
}

export function scriptPath(dist: string): string {
  return join(dist, 'precompiled', 'parts.cjs');
}

export function compileParts(dist: string, cachedData?: Buffer): { script: Script; parts: PrecompiledParts } {
  const filename = scriptPath(dist);
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
  // Like the chunks, the script finds the rest of the package as if it lay directly in dist/.
  const url = pathToFileURL(join(dist, 'precompiled.cjs')).href;
  const module = { exports: {} as { parts: PrecompiledParts } };
  (script.runInThisContext() as (...given: unknown[]) => void)(module, createRequire(url), url);
  return { script, parts: module.exports.parts };
}

/**
 * The parts, from the bytecode that the build has left, or nothing under another version of Node. A small job spends
 * more time on parsing and compiling its code than on running it.
 */
export function precompiledParts(dist: string, kind: Bytecode): PrecompiledParts | undefined {
  let bytecode: Buffer;
  try {
    bytecode = readFileSync(bytecodePath(dist, kind));
  } catch {
    return undefined;
  }
  return compileParts(dist, bytecode).parts;
}
