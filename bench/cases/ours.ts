import { spawnSync } from 'node:child_process';
import type { Result } from '../../engine/result/result.ts';
import { range, sumOf } from '../../engine/support/lists.ts';
import type { Timings } from '../../engine/support/progress.ts';
import { packagePath } from '../../main/layout.ts';

/** One run of the built command line, in a new process and with no cache. */
export interface Measurement {
  readonly result: Result;
  readonly processSeconds: number;
  /** From the first look at the script to the verified and described result: the sum of the phases. */
  readonly seconds: number;
  readonly timings: Timings;
  readonly megabytes: number;
}

export interface Conditions {
  /** The run with the median time is reported. A run of ten seconds or more is not repeated. */
  readonly repeats: number;
  /** Confines the process, with its compiler and collector, to so many cores. It needs Linux's `taskset`. */
  readonly cores?: number;
}

export function measure(file: string, { repeats, cores }: Conditions): Measurement {
  const runs = [runOnce(file, cores)];
  while (runs.length < repeats && runs[0].processSeconds < 10) runs.push(runOnce(file, cores));
  return runs.sort((a, b) => a.processSeconds - b.processSeconds)[runs.length >> 1];
}

export function secondsOfEmptyNode(): number {
  const started = performance.now();
  spawnSync(process.execPath, ['-e', '0']);
  return (performance.now() - started) / 1000;
}

/** The median of each time. They are taken in turn, so that a slow spell of the machine falls on all alike. */
export function mediansInTurn(repeats: number, times: readonly (() => number)[]): number[] {
  const rounds = range(0, repeats).map(() => times.map((time) => time()));
  return times.map((_, k) => rounds.map((round) => round[k]).sort((a, b) => a - b)[repeats >> 1]);
}

function runOnce(file: string, cores: number | undefined): Measurement {
  const decompose = [process.execPath, packagePath('dist/cli.js'), 'decompose', file, '--json', '--timings'];
  const [program, ...words] = cores
    ? ['taskset', '-c', `0-${cores - 1}`, ...decompose, `--threads=${cores}`]
    : decompose;
  const started = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, words, { encoding: 'utf8', maxBuffer: 2 ** 29 - 64 });
  const processSeconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${file} failed: ${error?.message ?? stderr}`);
  const { timings, peakMemory } = JSON.parse(stderr) as { timings: Timings; peakMemory: number };
  const seconds = sumOf(Object.values(timings), Number);
  return { result: JSON.parse(stdout) as Result, processSeconds, seconds, timings, megabytes: peakMemory / 2 ** 20 };
}
