import { build as bundle, type BuildOptions } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { packagePath, precompiledThreads, workerEntries } from '../main/layout.ts';
import { scriptUrl, type Bytecode } from '../main/precompiled/load.ts';
import { buildKernels } from './build-kernels.ts';

const { values: flags } = parseArgs({
  options: {
    /** Only the command line and the workers. */
    node: { type: 'boolean' },
    /** All but the library. */
    app: { type: 'boolean' },
  },
});

const dist = packagePath('dist');
const common: BuildOptions = { absWorkingDir: packagePath(''), bundle: true, target: 'node20', logLevel: 'warning' };
const forNode: BuildOptions = { ...common, platform: 'node', format: 'esm', external: ['better-sqlite3', 'electron'] };

/** The command line, the library under Node, and the workers. They share chunks, which all lie directly in dist/. */
async function buildNode(): Promise<void> {
  const entries = Object.entries({ command: 'cli/cli.ts', library: 'library.ts', ...workerEntries });
  for (const name of existsSync(dist) ? readdirSync(dist) : []) if (name.startsWith('chunk-')) rmSync(join(dist, name));
  await bundle({
    ...forNode,
    entryPoints: entries.map(([out, source]) => ({ out, in: `main/${source}` })),
    outdir: dist,
    splitting: true,
    chunkNames: 'chunk-[hash]',
    // Commander is CommonJS and requires Node's own modules.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
    },
  });
  // The installers unpack the workers from the archive that holds the package's own package.json.
  writeFileSync(join(dist, 'package.json'), '{ "type": "module" }\n');
}

/** One script for `compileScript`, in ASCII. esbuild leaves other characters in regular expressions, where an escape means the same. */
async function buildScript(source: string, kind: Bytecode): Promise<void> {
  const { outputFiles } = await bundle({
    ...forNode,
    entryPoints: [source],
    write: false,
    format: 'cjs',
    minifyWhitespace: true,
    minifySyntax: true,
    // A fault there is met again in the whole command line, which has the names for its stack.
    minifyIdentifiers: kind === 'plain',
    lineLimit: 200,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'scriptUrl' },
    // Node loads ten modules for its own `performance`, of which only the clock is used.
    banner: {
      js: "(function (module, require, scriptUrl) { 'use strict'; const performance = { now: () => 1000 * process.uptime() };",
    },
    footer: { js: '})' },
  });
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(scriptUrl(pathToFileURL(`${dist}/`), kind), outputFiles[0].text.replace(/[\x80-\uffff]/g, escaped));
}

/** `cli.js`, which starts the command from bytecode. V8 matches that to its script by length alone, so both are made anew. */
async function precompile(): Promise<void> {
  rmSync(join(dist, 'precompiled'), { recursive: true, force: true });
  mkdirSync(join(dist, 'precompiled'));
  await buildScript('main/precompiled/parts.ts', 'command');
  await buildScript('main/cli/plain-decompose.ts', 'plain');
  const threads = precompiledThreads.map((name) => ({
    in: `main/precompiled/${name === 'helper-thread' ? 'helper' : 'thread'}-entry.ts`,
    out: `precompiled/${name}`,
  }));
  await bundle({
    ...forNode,
    entryPoints: [{ in: 'main/precompiled/command-entry.ts', out: 'cli' }, ...threads],
    outdir: dist,
  });
  chmodSync(join(dist, 'cli.js'), 0o755);
  const train = (input: string, ...words: string[]): unknown =>
    execFileSync(process.execPath, [packagePath('scripts/precompile.ts'), ...words], { input });
  train('', 'plain');
  train('', 'engine');
  train('1', 'command', 'run', '-');
  train('QQ[x]', 'decompose', 'decompose', '-');
}

/** The main process is one file, so that all of it stays in the checked archive. A sandboxed preload is CommonJS. */
async function buildElectron(): Promise<void> {
  await bundle({ ...forNode, entryPoints: ['main/electron/main.ts'], outfile: join(dist, 'electron.js') });
  await bundle({
    ...forNode,
    entryPoints: ['main/electron/preload.ts'],
    outfile: join(dist, 'preload.cjs'),
    format: 'cjs',
  });
}

async function buildRenderer(): Promise<void> {
  const { build } = await import('vite');
  await build({ configFile: packagePath('renderer/vite.config.ts'), logLevel: 'warn' });
}

/** `summands/engine`: one module for any platform, and its declarations. */
async function buildLibrary(): Promise<void> {
  const outdir = join(dist, 'engine');
  rmSync(outdir, { recursive: true, force: true });
  await bundle({ ...common, entryPoints: ['engine/index.ts'], outdir, platform: 'neutral', format: 'esm' });
  const compiler = packagePath('node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', packagePath('scripts/tsconfig.library.json')], { stdio: 'inherit' });
}

await buildKernels();
await buildNode();
await precompile();
if (!flags.node) await Promise.all([buildElectron(), buildRenderer()]);
if (!flags.node && !flags.app) await buildLibrary();
