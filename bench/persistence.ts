// Times persistence modules: node bench/persistence.ts [--aida PROGRAM] [FILE...]
//
// Without files, compares planted modules of 10,000 and 100,000 generators. With files, times each, and beside it
// AIDA if the path of its program is given.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { primeField } from '../engine/field/prime.ts';
import { decodeInput, decompose } from '../engine/index.ts';
import { invariant } from '../engine/support/errors.ts';
import { range, sumOf } from '../engine/support/lists.ts';
import { Random } from '../engine/support/random.ts';
import { fileOf, mixed, plantSummands, sumOfModels } from './planted-persistence.ts';

const runs = 3;

interface Timing {
  seconds: number;
  summands: number;
}

/** Reading, decomposing and verifying, once, with no warming up. */
function timeHere(file: string): Timing {
  const start = performance.now();
  const result = decompose(decodeInput(readFileSync(file)));
  const seconds = (performance.now() - start) / 1000;
  invariant(result.verified && result.complete, `${file} was not decomposed`);
  return { seconds, summands: sumOf<{ multiplicity: number }>(result.summands, (summand) => summand.multiplicity) };
}

function timeOurs(file: string): Timing {
  return JSON.parse(
    execFileSync(process.execPath, [import.meta.filename, '--one', file], { encoding: 'utf8' }),
  ) as Timing;
}

function timePeer(program: string, file: string): Timing {
  const start = performance.now();
  const output = execFileSync(program, [file], { encoding: 'utf8' });
  return { seconds: (performance.now() - start) / 1000, summands: Number(/(\d+) indecomposable/.exec(output)?.[1]) };
}

function best(measure: () => Timing): Timing {
  return range(0, runs)
    .map(measure)
    .reduce((a, b) => (b.seconds < a.seconds ? b : a));
}

function comparePlanted(folder: string): void {
  const [small, large] = [10_000, 100_000].map((generators) => {
    const random = new Random(0);
    const planted = plantSummands(generators, Math.round(Math.sqrt(generators)), random);
    const file = join(folder, `${generators}.scc`);
    writeFileSync(file, fileOf(mixed(sumOfModels(primeField(2), planted), 2, random)));
    const { seconds, summands } = best(() => timeOurs(file));
    invariant(summands === planted.length, `expected ${planted.length} summands, got ${summands}`);
    console.log(`${generators} generators, ${summands} summands: ${seconds.toFixed(2)} s`);
    return seconds;
  });
  console.log(`ratio ${(large / small).toFixed(1)}`);
}

function compareWithPeer(files: readonly string[], program: string, folder: string): void {
  const trivial = join(folder, 'trivial.scc');
  writeFileSync(trivial, 'scc2020\n2\n1 1 0\n1 1 ; 0\n0 0 ;\n');
  const startUp = best(() => timePeer(program, trivial)).seconds;
  const ratios = files.map((file) => {
    const [ours, peer] = [best(() => timeOurs(file)), best(() => timePeer(program, file))];
    invariant(ours.summands === peer.summands, `${ours.summands} summands against AIDA's ${peer.summands} in ${file}`);
    const net = peer.seconds - startUp;
    console.log(
      `${basename(file)}: ${ours.seconds.toFixed(3)} s, AIDA ${net.toFixed(3)} s, ratio ${(ours.seconds / net).toFixed(2)}`,
    );
    return ours.seconds / net;
  });
  console.log(`geometric mean ${Math.exp(sumOf(ratios, Math.log) / ratios.length).toFixed(2)}`);
}

const { values, positionals: files } = parseArgs({
  options: { aida: { type: 'string' }, one: { type: 'string' } },
  allowPositionals: true,
});
if (values.one) {
  console.log(JSON.stringify(timeHere(values.one)));
} else {
  const folder = mkdtempSync(join(tmpdir(), 'summands-'));
  try {
    if (files.length === 0) comparePlanted(folder);
    else if (values.aida) compareWithPeer(files, values.aida, folder);
    else for (const file of files) console.log(`${basename(file)}: ${best(() => timeOurs(file)).seconds.toFixed(3)} s`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
