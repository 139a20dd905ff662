import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(import.meta.dirname, '..', 'engine', 'linalg', 'kernels');
const sources = join(folder, 'assembly');
const output = join(folder, 'binary.generated.ts');

const options = [
  ...['-O3', '--noAssert', '--runtime', 'stub', '--use', 'abort=', '--enable', 'simd,threads'],
  ...['--disableWarning', '112', '--disableWarning', '201'],
  ...['--importMemory', '--noExportMemory', '--sharedMemory', '--initialMemory', '1', '--maximumMemory', '65535'],
];

/** Compiles the AssemblyScript kernels into a TypeScript module, unless that is up to date. */
export async function buildKernels(): Promise<void> {
  const heading = `// Written by scripts/build-kernels.ts from the sources with hash ${hashOfSources()}.\n`;
  if (existsSync(output) && readFileSync(output, 'utf8').startsWith(heading)) return;
  const bytes = await compile();
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  new Uint8Array(words.buffer).set(bytes);
  // A list of numbers is read far sooner than a string is decoded by cold code.
  const binary = `new Uint8Array(new Int32Array([${words}]).buffer, 0, ${bytes.length})`;
  const draft = `${output}.${process.pid}`;
  writeFileSync(draft, `${heading}export const kernelsBinary = (): Uint8Array<ArrayBuffer> => ${binary};\n`);
  renameSync(draft, output);
}

function hashOfSources(): string {
  const hash = createHash('sha256').update(readFileSync(import.meta.filename));
  for (const name of readdirSync(sources).sort()) hash.update(name).update(readFileSync(join(sources, name)));
  return hash.digest('hex');
}

async function compile(): Promise<Uint8Array> {
  const { main } = await import('assemblyscript/asc');
  let binary: Uint8Array | undefined;
  const { error, stderr } = await main(['index.ts', '--baseDir', sources, '--outFile', 'kernels.wasm', ...options], {
    writeFile: (_, contents) => {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  if (error || !binary) throw new Error(`The kernels do not compile.\n${stderr.toString()}`);
  return binary;
}

/** The name under which Vitest calls a global set-up. */
export { buildKernels as setup };

if (import.meta.main) await buildKernels();
