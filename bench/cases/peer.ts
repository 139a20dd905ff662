import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageSetup } from '../../scripts/macaulay2/setup.ts';

/** SUMMANDS_PEER names a program that takes the arguments of `M2` and finds the package DirectSummands. */
const program = process.env.SUMMANDS_PEER ?? 'M2';

export type PeerRun =
  | { readonly seconds: number; readonly processSeconds: number; readonly summands: number }
  | { readonly failure: string };

export function peerIsInstalled(): boolean {
  return 'seconds' in timeInMacaulay2('DirectSummands', '{}', 120);
}

export function runPeerOn(file: string, limit: number): PeerRun {
  return timeInMacaulay2('DirectSummands', readFileSync(file, 'utf8'), limit);
}

/** The clock starts once Macaulay2 and the package have loaded. The script must end in a list of summands. */
export function timeInMacaulay2(name: 'DirectSummands' | 'Summands', script: string, limit: number): PeerRun {
  const folder = mkdtempSync(join(tmpdir(), 'summands-peer-'));
  const [subject, driver] = ['subject.m2', 'driver.m2'].map((name) => join(folder, name));
  writeFileSync(subject, script);
  const lines = [
    packageSetup(folder),
    `needsPackage "${name}"`,
    `benchOutcome = elapsedTiming value get ${JSON.stringify(subject)}`,
    'print("timed " | toString benchOutcome#0 | " " | toString(#toList benchOutcome#1))',
  ];
  writeFileSync(driver, lines.join('\n'));
  const started = performance.now();
  const run = spawnSync(program, ['--script', driver], {
    encoding: 'utf8',
    timeout: limit * 1000,
    killSignal: 'SIGKILL',
  });
  const processSeconds = (performance.now() - started) / 1000;
  rmSync(folder, { recursive: true });
  const found = /^timed (\S+) (\d+)$/m.exec(run.stdout ?? '');
  if (found) return { seconds: Number(found[1]), processSeconds, summands: Number(found[2]) };
  return { failure: processSeconds >= limit ? `no answer in ${limit} s` : 'fails' };
}
