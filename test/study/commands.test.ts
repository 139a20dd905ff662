import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { ProjectStore } from '../../main/store/project.ts';
import { beginSweep } from '../../main/store/sweeps.ts';
import { planCells } from '../../main/studies/sweep-cells.ts';
import { requireBuild, summands as runCommand } from '../main/support/command.ts';
import { cubic, cubicOverPrimes } from './scripts.ts';

const cwd = mkdtempSync(join(tmpdir(), 'summands-studies-'));
const cli = requireBuild('dist/cli.js');
const env = { ...process.env, SUMMANDS_DATA: join(cwd, 'data') };
afterAll(() => rmSync(cwd, { recursive: true }));

const summands = (...args: string[]) => runCommand(cwd, args);
const json = (...args: string[]) => JSON.parse(summands(...args, '--json').stdout);

function file(name: string, text: string) {
  writeFileSync(join(cwd, name), text);
  return name;
}

test('studies go into the history and into the document of a project', () => {
  const [script, project] = [file('cubic.m2', cubic('ZZ/7')), '50% of F_7 & co #1.summands'];
  expect(json('fields', script, 'GF(7,2)', '--project', project).columns[1].summands).toHaveLength(7);
  expect(summands('iterates', script, '--depth', '1', '--project', project).stdout).toContain('followed to e = 1');
  expect(json('history', project).map(({ result }: { result: { kind: string } }) => result.kind)).toEqual([
    'fields',
    'iterates',
  ]);
  expect(summands('export', project, '--format', 'latex').stdout).toMatch(
    /50\\% of F\\_7 \\& co \\#1[^]*\\mathbb\{F\}_\{49\}/,
  );
});

test('a far iterate is given once the graph has closed, and not before', () => {
  const script = file('cone.m2', 'R = ZZ/3[x,y,z]/(x*y-z^2)');
  const last = (depth: string) => json('iterates', script, '--depth', depth, '--at', '300').rows.at(-1);
  expect(last('2')).toMatchObject({ iterate: 300, splittingNumber: String((9n ** 300n + 1n) / 2n) });
  expect(last('1').iterate).toBe(1);
});

test('cells that pass their time limit still give a table', () => {
  const { cells } = json('sweep', file('slow.m2', cubicOverPrimes), '--range', 'p=997,1009', '--timeout', '0.01');
  expect(cells).toMatchObject([{ state: 'timed-out' }, { state: 'timed-out' }]);
});

test('a stopped sweep resumes with the cells that it had left', () => {
  const input = {
    kind: 'sweep' as const,
    script: cubicOverPrimes,
    options: {},
    request: { ranges: [{ variable: 'p', values: [5, 7] }] },
  };
  const store = new ProjectStore(join(cwd, 'stopped.summands'), 'create');
  const run = beginSweep(store, 'primes', input, planCells(input));
  const failure = { cause: 'crash' as const, message: 'From the first attempt.' };
  store.cells.finish(run, 0, { status: 'failed', failure, seconds: 0, timings: {}, peakMemory: 0 });
  store.file.close();
  const { cells } = json(
    'sweep',
    file('primes.m2', cubicOverPrimes),
    '--range',
    'p=5,7',
    '--project',
    'stopped.summands',
  );
  expect(cells).toMatchObject([{ error: failure.message }, { state: 'done' }]);
  expect(json('history', 'stopped.summands')).toMatchObject([{ status: 'done' }]);
});

describe.skipIf(process.platform === 'win32')('a job array', () => {
  const folder = "tasks '$(touch folder)' %a";
  const script = file('$(touch name); x.m2', `-- $(touch comment)\n${cubicOverPrimes}`);
  const range = ['--range', 'p=5..7'];
  const merge = () => summands('merge', folder, '--project', 'merged.summands', '--format', 'csv');
  const history = () => summands('history', 'merged.summands', '--json').stdout;

  function runTask(task: number) {
    const command = join(cwd, file('summands.sh', `#!/bin/sh\nexec '${process.execPath}' '${cli}' "$@"\n`));
    chmodSync(command, 0o755);
    const variables = { ...env, SUMMANDS: command, SLURM_ARRAY_TASK_ID: String(task) };
    expect(spawnSync('sh', ['sweep.sbatch'], { cwd: join(cwd, folder), env: variables }).status).toBe(0);
  }

  test('is merged as its tasks end, verified, and gives the same table as a local sweep', () => {
    expect(summands('sweep', script, ...range, '--slurm', folder).status).toBe(0);
    expect(readFileSync(join(cwd, folder, 'sweep.sbatch'), 'utf8')).not.toContain('touch');
    runTask(1);
    expect(merge().stderr).toContain('Missing tasks: 0,2.');

    [0, 2].forEach(runTask);
    const path = join(cwd, folder, 'results/2.json');
    const honest = readFileSync(path, 'utf8');
    writeFileSync(path, honest.replace('"multiplicity":1', '"multiplicity":2'));
    expect(merge()).toMatchObject({ status: 1, stderr: expect.stringContaining('cell 2 was not accepted') });
    writeFileSync(path, readFileSync(join(cwd, folder, 'results/0.json')));
    expect(merge().stderr).toContain('another script');

    writeFileSync(path, honest);
    const table = merge().stdout;
    expect(table).toBe(summands('sweep', script, ...range, '--format', 'csv').stdout);
    expect(table).toMatch(/^6,"?failed.*\r\n7,complete,ZZ\/7,4,/m);
    const before = history();
    expect(JSON.parse(before)).toMatchObject([{ kind: 'sweep', status: 'done' }]);
    expect(merge()).toMatchObject({ status: 0, stdout: table, stderr: 'Nothing new was merged.\n' });
    expect(history()).toBe(before);
    expect(readdirSync(join(cwd, folder)).sort()).toEqual(['logs', 'results', 'sweep.json', 'sweep.sbatch']);
    expect(existsSync(join(cwd, 'folder'))).toBe(false);
  });
});
