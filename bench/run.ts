// Times the built command line and the kernels. docs/performance.md has the method: npm run bench -- --help
import { Command } from 'commander';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { packagePath } from '../main/layout.ts';
import { printCubics } from './cases/cubics.ts';
import { measure } from './cases/ours.ts';
import { benchPackage } from './cases/package.ts';
import { peerIsInstalled } from './cases/peer.ts';
import { benchCases } from './cases/table.ts';
import { benchKernels } from './kernels.ts';

const shared = packagePath('../shared');
const sharedCases = ['paper', 'hard', 'speed'].map((folder) => join(shared, 'cases', folder));
const plantedSums = [
  ['37x37*3', '31x38*2', '27x27'],
  ['74x74*3', '62x76*2', '54x54'],
];

const command = new Command('npm run bench --')
  .argument('[scripts...]', 'files or folders; by default ../shared/cases if it is there, and else examples/')
  .option(
    '--only <parts>',
    'some of kernels, cases, planted, cores, cubics and package, with commas',
    'kernels,cases,planted,cores',
  )
  .option('--repeats <count>', 'runs of each short case', Number, 5)
  .option('--peer-limit <seconds>', 'how long the peer may take; 0 leaves it out', Number, 240)
  .option('--seed <seed>', 'of the planted sums', '1')
  .parse();
const { only, repeats, peerLimit, seed } = command.opts<{
  only: string;
  repeats: number;
  peerLimit: number;
  seed: string;
}>();

function scriptsAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => (name.endsWith('.m2') ? join(path, name) : []));
}

function chosenScripts(): string[] {
  const defaults = existsSync(shared) ? sharedCases : [packagePath('examples')];
  return (command.args.length > 0 ? command.args : defaults).flatMap(scriptsAt);
}

function cases(): void {
  const withPeer = peerLimit > 0 && peerIsInstalled();
  if (!withPeer) console.log('The peer is not run. SUMMANDS_PEER can name an M2 that has DirectSummands.');
  benchCases(chosenScripts(), { repeats }, withPeer ? peerLimit : undefined);
}

function inMacaulay2(): void {
  if (peerIsInstalled()) benchPackage(chosenScripts(), repeats, peerLimit);
  else console.log('This part needs SUMMANDS_PEER to name an M2 that has DirectSummands.');
}

function planted(): void {
  const planter = join(shared, 'plant-case.mjs');
  if (!existsSync(planter)) return console.log('The planted sums need ../shared/plant-case.mjs.');
  const folder = mkdtempSync(join(tmpdir(), 'summands-planted-'));
  try {
    const plant = (blocks: string[]): string =>
      execFileSync(process.execPath, [planter, folder, seed, '32003', ...blocks], { encoding: 'utf8' }).trim();
    const [small, large] = benchCases(plantedSums.map(plant), { repeats });
    console.log(`Twice the size takes ${(large.processSeconds / small.processSeconds).toFixed(1)} times as long.`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function cores(): void {
  const defaults = ['gr24-q13.m2', 'cubic-surface-q11.m2'].map((name) => join(shared, 'cases', 'speed', name));
  for (const file of command.args.length > 0 ? command.args.flatMap(scriptsAt) : defaults.filter(existsSync)) {
    const [one, two] = [1, 2].map((count) => measure(file, { repeats, cores: count }).processSeconds);
    const times = `${one.toFixed(2)} s on one core, ${two.toFixed(2)} s on two`;
    console.log(`${basename(file, '.m2')}: ${times}, ${(one / two).toFixed(2)} times as fast`);
  }
}

const parts = new Map<string, () => unknown>(
  Object.entries({ kernels: benchKernels, cases, planted, cores, cubics: printCubics, package: inMacaulay2 }),
);
for (const name of only.split(',')) {
  const part = parts.get(name) ?? command.error(`There is no part "${name}".`);
  console.log(`\n== ${name}`);
  part();
}
