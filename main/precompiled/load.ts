import { createRequire } from 'node:module';
import type { Script } from 'node:vm';
import type { decomposePlainly } from '../cli/plain-decompose.ts';
import type { parts } from './parts.ts';

// An import of one of Node's modules evaluates all that it exports lazily, such as its streams.
const require = createRequire(import.meta.url);
const { readFileSync } = require('node:fs') as typeof import('node:fs');
const vm = require('node:vm') as typeof import('node:vm');

/** What each kind of bytecode exports. It holds the functions that its kind of start runs, and the rest are compiled late. */
interface Exports {
  /** `decompose` with no options to speak of, for a small job. */
  plain: { decomposePlainly: typeof decomposePlainly };
  /** Any command. */
  command: { parts: typeof parts };
  /** `decompose`, with the engine on the same thread. */
  decompose: { parts: typeof parts };
  /** A thread. */
  engine: { parts: typeof parts };
}

export type Bytecode = keyof Exports;

/** Bytecode serves only the V8 that made it. */
export function bytecodeUrl(dist: URL, kind: Bytecode): URL {
  return new URL(`precompiled/${kind}-${process.versions.v8}-${process.arch}.bin`, dist);
}

export function scriptUrl(dist: URL, kind: Bytecode): URL {
  return new URL(`precompiled/${kind === 'plain' ? 'plain' : 'parts'}.cjs`, dist);
}

export function compileScript<Kind extends Bytecode>(
  dist: URL,
  kind: Kind,
  cachedData?: Buffer,
): { script: Script; exports: Exports[Kind] } {
  const source = scriptUrl(dist, kind);
  // The build writes ASCII, which needs no decoding.
  const script = new vm.Script(readFileSync(source).toString('latin1'), { filename: source.href, cachedData });
  // Like the chunks, the script finds the rest of the package as if it lay directly in dist/.
  const url = new URL('precompiled.cjs', dist).href;
  const module = { exports: {} as Exports[Kind] };
  (script.runInThisContext() as (...given: unknown[]) => void)(module, createRequire(url), url);
  return { script, exports: module.exports };
}

/**
 * A script, from the bytecode that the build has left, or nothing under another version of Node. A small job spends
 * more time on parsing and compiling its code than on running it.
 */
export function precompiled<Kind extends Bytecode>(dist: URL, kind: Kind): Exports[Kind] | undefined {
  let bytecode: Buffer;
  try {
    bytecode = readFileSync(bytecodeUrl(dist, kind));
  } catch {
    return undefined;
  }
  return compileScript(dist, kind, bytecode).exports;
}
