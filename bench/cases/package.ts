import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { sumOf } from '../../engine/support/lists.ts';
import { timeInMacaulay2, type PeerRun } from './peer.ts';
import { line } from './table.ts';

/** The mean is over the cases that take the peer longer than this. */
const LEAST_PEER_SECONDS = 5;

/** Each is the sum of two quotients by linear forms, hidden by a change of basis. */
const smallModules = `
  setRandomSeed 1;
  R = ZZ/32003[x,y,z];
  change = () -> sub(matrix {{1, random 100}, {0, 1}} * matrix {{1, 0}, {random 100, 1}}, R);
  flatten for i to 999 list summands coker(change() * diagonalMatrix {random(1, R), random(1, R)} * change())`;

/** Both packages in the same Macaulay2, each in a new one. Our time has the start of the engine and all transfer. */
export function benchPackage(files: readonly string[], repeats: number, limit: number): void {
  console.log(line('seconds', ['peer', 'ours', 'ratio']));
  const ratios: number[] = [];
  const bounds: number[] = [];
  for (const file of files) {
    const script = readFileSync(file, 'utf8');
    const peer = timeInMacaulay2('DirectSummands', script, limit);
    const isUnfinished = 'failure' in peer && peer.failure !== 'fails';
    if (!isUnfinished && !('seconds' in peer && peer.seconds > LEAST_PEER_SECONDS)) continue;
    const ratio = compare(basename(file, '.m2'), peer, medianRun(script, repeats, limit), limit);
    if (ratio !== undefined) (isUnfinished ? bounds : ratios).push(ratio);
  }
  printMean(`the peer took over ${LEAST_PEER_SECONDS} s`, ratios);
  if (bounds.length > 0) printMean(`it took over ${LEAST_PEER_SECONDS} s or was stopped`, [...ratios, ...bounds]);
  const peer = timeInMacaulay2('DirectSummands', smallModules, limit);
  compare('1,000 small modules', peer, medianRun(smallModules, 1, limit), limit);
}

function medianRun(script: string, repeats: number, limit: number): PeerRun {
  const secondsOf = (run: PeerRun): number => ('seconds' in run ? run.seconds : limit);
  const runs = [timeInMacaulay2('Summands', script, limit)];
  while (runs.length < repeats && secondsOf(runs[0]) < 10) runs.push(timeInMacaulay2('Summands', script, limit));
  return runs.sort((a, b) => secondsOf(a) - secondsOf(b))[runs.length >> 1];
}

/** Where the peer was stopped, the ratio is a lower bound. */
function compare(name: string, peer: PeerRun, ours: PeerRun, limit: number): number | undefined {
  const theirs = 'seconds' in peer ? peer.seconds.toFixed(2) : `>${limit}`;
  if ('failure' in ours) return void console.log(`${line(name, [theirs])}  ours: ${ours.failure}`);
  const ratio = ('seconds' in peer ? peer.seconds : limit) / ours.seconds;
  const differs = 'summands' in peer && peer.summands !== ours.summands;
  const remark = differs ? `  the peer gives ${peer.summands} summands for our ${ours.summands}` : '';
  console.log(line(name, [theirs, ours.seconds.toFixed(2), ratio.toFixed(1)]) + remark);
  return ratio;
}

function printMean(condition: string, ratios: readonly number[]): void {
  if (ratios.length === 0) return;
  const mean = Math.exp(sumOf(ratios, Math.log) / ratios.length);
  console.log(`Geometric mean over the ${ratios.length} cases where ${condition}: ${mean.toFixed(1)}.`);
}
