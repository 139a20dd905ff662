import { basename } from 'node:path';
import { sumOf } from '../../engine/support/lists.ts';
import { phases } from '../../engine/support/progress.ts';
import { measure, type Conditions, type Measurement } from './ours.ts';
import { runPeerOn } from './peer.ts';

/** Quicker answers of the peer say more about its start-up than about its method. */
const LEAST_PEER_SECONDS = 2;

export const line = (name: string, cells: string[]): string =>
  name.padEnd(30) + cells.map((cell) => cell.padStart(9)).join('');

/** Prints a line for each case. With `peerLimit` the peer runs beside it, for at most so many seconds. */
export function benchCases(files: readonly string[], conditions: Conditions, peerLimit?: number): Measurement[] {
  console.log(line('seconds', ['process', 'work', 'MB', ...phases.map((phase) => phase.slice(0, 8))]));
  const ratios: number[] = [];
  const measurements = files.map((file) => {
    const ours = measure(file, conditions);
    const times = phases.map((phase) => ours.timings[phase]?.toFixed(3) ?? '');
    const totals = [ours.processSeconds.toFixed(2), ours.seconds.toFixed(3), ours.megabytes.toFixed(0)];
    console.log(line(basename(file, '.m2'), [...totals, ...times]));
    if (peerLimit) ratios.push(...comparePeer(file, ours, peerLimit));
    return ours;
  });
  if (ratios.length > 0) {
    const mean = Math.exp(sumOf(ratios, Math.log) / ratios.length);
    const least = Math.min(...ratios);
    console.log(
      `Whole process, against the peer on ${ratios.length} cases: geometric mean ${mean.toFixed(0)}, least ${least.toFixed(0)}.`,
    );
  }
  return measurements;
}

/** The ratio of the times of the two processes, if it counts for the mean. */
function comparePeer(file: string, ours: Measurement, limit: number): number[] {
  const peer = runPeerOn(file, limit);
  const leaveOut = (cells: string[], reason: string): number[] => {
    console.log(`${line('  peer', cells)}  ${reason}: left out`);
    return [];
  };
  if ('failure' in peer) return leaveOut([], peer.failure);
  const cells = [peer.processSeconds.toFixed(2), peer.seconds.toFixed(3)];
  const total = sumOf<{ multiplicity: number }>(ours.result.summands, (summand) => summand.multiplicity);
  if (peer.summands !== total) return leaveOut(cells, `gives ${peer.summands} summands for our ${total}`);
  if (peer.processSeconds < LEAST_PEER_SECONDS) return leaveOut(cells, `under ${LEAST_PEER_SECONDS} s`);
  const ratio = peer.processSeconds / ours.processSeconds;
  console.log(`${line('  peer', cells)}  ratio ${ratio.toFixed(0)}`);
  return [ratio];
}
