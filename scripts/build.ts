import { build as bundle, type BuildOptions } from 'esbuild';
import { chmodSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { packagePath, workerEntries } from '../main/layout.ts';
import { buildKernels } from './build-kernels.ts';

const root = packagePath('');
const dist = packagePath('dist');
const common: BuildOptions = { absWorkingDir: root, bundle: true, target: 'node20', logLevel: 'warning' };

/** The command line, the workers and Electron's main process. They share chunks, which all lie directly in dist/. */
async function buildNode(): Promise<void> {
  const entries = Object.entries({ cli: 'cli/cli.ts', ...workerEntries });
  for (const name of existsSync(dist) ? readdirSync(dist) : []) if (name.endsWith('.js')) rmSync(join(dist, name));
  await bundle({
    ...common,
    entryPoints: entries.map(([out, source]) => ({ out, in: `main/${source}` })),
    outdir: dist,
    platform: 'node',
    format: 'esm',
    splitting: true,
    external: ['better-sqlite3', 'electron'],
    // Commander is CommonJS and requires Node's own modules.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
    },
  });
  // The installers unpack dist/ from the archive that holds the package's own package.json.
  writeFileSync(join(dist, 'package.json'), '{ "type": "module" }\n');
  chmodSync(join(dist, 'cli.js'), 0o755);
}

async function buildRenderer(): Promise<void> {
  const { build } = await import('vite');
  await build({ configFile: packagePath('renderer/vite.config.ts'), logLevel: 'warn' });
}

const { values: only } = parseArgs({ options: { node: { type: 'boolean' } } });
await buildKernels();
await buildNode();
if (!only.node) await buildRenderer();
