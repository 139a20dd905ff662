import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The scripts that start a thread or a process, by their names in dist/ and their sources in main/. */
export const workerEntries = {
  'job-thread': 'jobs/thread-entry.ts',
  'job-process': 'jobs/process-entry.ts',
  'session-thread': 'sessions/thread-entry.ts',
  'library-thread': 'threads/library-entry.ts',
  'helper-thread': 'threads/helper-entry.ts',
};

/** The command line starts these from the bytecode in dist/precompiled/, if it was started from there itself. */
export const precompiledThreads = ['job-thread', 'session-thread', 'helper-thread'];

export const isBuilt = !import.meta.url.endsWith('.ts');

/** Both main/ and dist/, where the build puts this code, lie directly under the root of the package. */
export function packagePath(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

export function workerPath(name: keyof typeof workerEntries): string {
  if (!isBuilt) return packagePath(`main/${workerEntries[name]}`);
  const isPrecompiled = import.meta.url.endsWith('.cjs') && precompiledThreads.includes(name);
  return unpackedPath(`dist/${isPrecompiled ? 'precompiled/' : ''}${name}.js`);
}

/** The folder that holds `Summands.m2`. */
export function macaulay2Folder(): string {
  return unpackedPath('macaulay2');
}

/** An installed application keeps beside its archive what a thread or another program must read. */
function unpackedPath(path: string): string {
  return packagePath(path).replace(/\bapp\.asar(?=[/\\])/, 'app.asar.unpacked');
}

/** Where the settings and the cache are kept. The desktop and the command line share it. */
export function dataFolder(): string {
  const { SUMMANDS_DATA, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (SUMMANDS_DATA) return resolve(SUMMANDS_DATA);
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Summands');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Summands');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'summands');
}

export function projectsFolder(documents: string = join(homedir(), 'Documents')): string {
  return resolve(process.env.SUMMANDS_PROJECTS || join(documents, 'Summands'));
}
