/**
 * The processor time of a sweep of twenty tiny cells, with all of its processes. Run with `node bench/sweep.ts` after a
 * build. Each argument is the `cli.js` of another build to measure beside this one. It needs bash.
 */
import { spawnSync } from 'node:child_process';
import { range } from '../engine/support/lists.ts';
import { packagePath } from '../main/layout.ts';

const script = 'n = 1\nR = ZZ/7[x,y]\ncoker matrix{{x, n*y}, {y, x}}\n';
const repeats = 5;

/** A child's time counts only once its parent has seen it end, so the command exits by running out of work. */
const lingering = 'data:text/javascript,process.exit = (status) => { process.exitCode = status; }';

function processorSeconds(cli: string, workers: number): number {
  const command = ['--import', lingering, cli, 'sweep', '-', '--range', 'n=1..20', '--workers', String(workers)];
  const timed = ['-c', 'TIMEFORMAT="%U %S"; time "$@"', 'bash', process.execPath, ...command];
  const { status, stderr } = spawnSync('bash', timed, { input: script, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  const [user, system] = stderr.trim().split(' ').map(Number);
  return user + system;
}

for (const cli of [packagePath('dist/cli.js'), ...process.argv.slice(2)]) {
  for (const workers of [1, 2]) {
    const times = range(0, repeats).map(() => processorSeconds(cli, workers));
    const median = times.sort((a, b) => a - b)[repeats >> 1];
    console.log(`${cli} --workers ${workers}: ${median.toFixed(2)} s of processor time (median of ${repeats})`);
  }
}
