// Plain JavaScript with no dependencies: this runs in a fresh clone on Node 20, and brings the Node that runs the rest.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = dirname(dirname(fileURLToPath(import.meta.url)));

/** The Node of the `node` package, which runs TypeScript and the SQLite binding. */
const node = join(root, 'node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node');

/** Runs a script on that Node, and returns its exit status. */
export function run(script, args = [], options = {}) {
  return spawnSync(node, [join(root, script), ...args], { cwd: root, stdio: 'inherit', ...options }).status ?? 1;
}

/** Installs the dependencies unless they are those of the lock file, and builds. */
export function setUp(buildFlags = []) {
  if (!isInstalled()) install();
  console.error('Building Summands.');
  if (run('scripts/build.ts', buildFlags, { stdio: ['ignore', 2, 2] }) !== 0) stop('The build failed.');
}

/** Electron's binary, if it has been downloaded. Importing the package instead would start a download. */
export function electronBinary() {
  const pointer = join(root, 'node_modules/electron/path.txt');
  const path = existsSync(pointer) && join(root, 'node_modules/electron/dist', readFileSync(pointer, 'utf8'));
  return path && existsSync(path) ? path : undefined;
}

function isInstalled() {
  const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));
  const isCurrent = ([folder, { version, optional, devOptional }]) =>
    existsSync(join(root, folder, 'package.json'))
      ? readJson(folder, 'package.json').version === version
      : optional || devOptional;
  return existsSync(node) && Object.entries(readJson('package-lock.json').packages).every(isCurrent);
}

function install() {
  if (lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    stop(
      'node_modules is out of date, and is a link to a folder that others may use. Update that, or remove the link.',
    );
  }
  console.error('Installing the dependencies.');
  // Only the `node` package needs its install script. The SQLite binding comes compiled.
  const flags = [
    '--include=dev',
    '--include=optional',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  npm(process.execPath, ['ci', ...flags]);
  npm(process.execPath, ['rebuild', 'node', '--ignore-scripts=false', '--loglevel=error']);
  // npm leaves out optional packages that want a newer Node than its own, and the bundlers' binaries are such.
  npm(node, ['install', '--no-save', ...flags]);
}

function npm(runtime, args) {
  const cli = process.env.npm_execpath;
  if (!cli) stop('Run this through npm: "npm start" or "npm test".');
  // Flags such as --global and --dry-run of the npm that called us must not reach this one.
  const env = { ...process.env, npm_config_global: 'false', npm_config_dry_run: 'false' };
  const { status } = spawnSync(runtime, [cli, ...args, '--prefix', root], { cwd: root, stdio: ['ignore', 2, 2], env });
  if (status !== 0) stop(`"npm ${args[0]}" failed, so the dependencies are not installed.`);
}

function stop(message) {
  console.error(message);
  process.exit(1);
}
