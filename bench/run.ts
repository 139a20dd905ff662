// Times the built command line and the kernels. docs/performance.md has the method: npm run bench -- --help
import { Command } from 'commander';
import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packagePath } from '../main/layout.ts';
import { printCubics } from './cases/cubics.ts';
import { measure, mediansInTurn, secondsOfEmptyNode } from './cases/ours.ts';
import { benchPackage } from './cases/package.ts';
import { peerIsInstalled } from './cases/peer.ts';
import { benchPlanted } from './cases/planted.ts';
import { benchCases } from './cases/table.ts';
import { benchKernels } from './kernels.ts';

const everyday = ['examples', 'bench/scripts/everyday'];

const command = new Command('npm run bench --')
  .argument('[scripts...]', 'files or folders, in place of those of a part')
  .option(
    '--only <parts>',
    'some of kernels, cases, large, planted, cores, start, cubics and package, with commas',
    'kernels,cases,planted,cores,start',
  )
  .option('--repeats <count>', 'runs of each short case', Number, 5)
  .option('--peer-limit <seconds>', 'how long the peer may take; 0 leaves it out', Number, 100)
  .option('--seed <seed>', 'of the planted sums', Number, 1)
  .option('--largest <q>', 'of the cubic surfaces', Number, 32)
  .parse();
const { only, repeats, peerLimit, seed, largest } = command.opts<{
  only: string;
  repeats: number;
  peerLimit: number;
  seed: number;
  largest: number;
}>();

function scriptsAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => (name.endsWith('.m2') ? join(path, name) : []));
}

function scriptsOr(defaults: readonly string[]): string[] {
  return (command.args.length > 0 ? command.args : defaults.map((path) => packagePath(path))).flatMap(scriptsAt);
}

function cases(): void {
  const withPeer = peerLimit > 0 && peerIsInstalled();
  if (!withPeer) console.log('The peer is not run. SUMMANDS_PEER can name an M2 that has DirectSummands.');
  benchCases(scriptsOr(everyday), { repeats }, withPeer ? peerLimit : undefined);
}

function inMacaulay2(): void {
  if (peerIsInstalled()) benchPackage(scriptsOr(everyday), repeats, peerLimit);
  else console.log('This part needs SUMMANDS_PEER to name an M2 that has DirectSummands.');
}

function cores(): void {
  for (const file of scriptsOr(['gr24-q13', 'cubic-surface-q13'].map((name) => `bench/scripts/large/${name}.m2`))) {
    const [one, two] = mediansInTurn(
      repeats,
      [1, 2].map((count) => () => measure(file, { repeats: 1, cores: count }).processSeconds),
    );
    const times = `${one.toFixed(2)} s on one core, ${two.toFixed(2)} s on two`;
    console.log(`${basename(file, '.m2')}: ${times}, ${(one / two).toFixed(2)} times as fast`);
  }
}

function start(): void {
  for (const file of scriptsOr(['examples/elliptic-f7.m2'])) {
    const [ours, empty] = mediansInTurn(9 * repeats, [
      () => measure(file, { repeats: 1 }).processSeconds,
      secondsOfEmptyNode,
    ]);
    const times = `${ours.toFixed(3)} s against ${empty.toFixed(3)} s for node -e 0`;
    console.log(`${basename(file, '.m2')}: ${times}, ${(ours / empty).toFixed(1)} times as long`);
  }
}

const parts = new Map<string, () => unknown>(
  Object.entries({
    kernels: benchKernels,
    cases,
    large: () => benchCases(scriptsOr(['bench/scripts/large']), { repeats }),
    planted: () => benchPlanted(seed, { repeats }),
    cores,
    start,
    cubics: () => printCubics(largest),
    package: inMacaulay2,
  }),
);
for (const name of only.split(',')) {
  const part = parts.get(name) ?? command.error(`There is no part "${name}".`);
  console.log(`\n== ${name}`);
  part();
}
