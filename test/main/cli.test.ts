import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../main/layout.ts';
import { summands } from './support/command.ts';
import { elliptic, endless, small } from './support/samples.ts';
import { scratch } from './support/scratch.ts';

function folderWith(files: Record<string, string | Buffer> = {}) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return Object.assign((line: string, input?: string) => summands(folder, line.split(' '), input), { folder });
}

describe('decompose', () => {
  test('gives the same JSON for the same seed, and writes nothing else', () => {
    const run = folderWith({ 'a.m2': Buffer.from(`\ufeff${elliptic}`, 'utf16le') });
    const first = run('decompose a.m2 --json --seed 3');
    expect(first).toMatchObject({ status: 0, stderr: '' });
    expect(JSON.parse(first.stdout)).toMatchObject({ field: 'ZZ/7', seed: 3, verified: true, complete: true });
    expect(first.stdout).not.toContain('"witness"');
    expect(run('decompose - --format json --seed 3', elliptic).stdout).toBe(first.stdout);
    expect(readdirSync(run.folder)).toEqual(['a.m2']);
  });

  test.each([
    ['text', /indecomposable/],
    ['latex', /\\oplus/],
    ['macaulay2', /assert/],
  ])('prints %s', (format, mark) => {
    expect(folderWith()(`decompose - --format ${format}`, small).stdout).toMatch(mark);
  });

  test.each([
    ['scc2020', /^scc2020/m],
    ['svg', /<svg/],
  ])('prints a persistence module as %s', (format, mark) => {
    expect(folderWith()(`decompose - --format ${format}`, 'scc2020\n2\n1 1 0\n1 1 ; 0\n0 0 ;\n').stdout).toMatch(mark);
  });

  test('a long output comes whole through a pipe, and the timings go beside it', () => {
    const script = `-- ${'x'.repeat(3e6)}\n${small}`;
    const { stdout, stderr } = folderWith()('decompose - --json --timings', script);
    expect(JSON.parse(stdout).script).toHaveLength(script.length);
    expect(JSON.parse(stderr)).toMatchObject({
      peakMemory: expect.any(Number),
      timings: { verify: expect.any(Number) },
    });
  });

  test.each([
    ['decompose bad.m2', /^bad\.m2:2:15: /],
    ['decompose absent.m2', /^absent\.m2:1:1: .*no such file/],
    ['decompose .', /it is a folder/],
    ['decompose huge.m2', /^huge\.m2:1:1: .*--limit size=/],
    ['decompose - --limit size=5', /^stdin:1:1: .*--limit size=/],
    ['decompose - --limit sise=5', /no limit named/],
    ['decompose - --seed 1.5', /Expected an integer/],
    ['decompose - --timeout soon', /number of seconds/],
    ['decompose - --memory 1', /at least 128M/],
    ['decompose - --project bad.m2', /not a Summands project/],
    ['decompose - --project absent/p.summands', /folder does not exist/],
    ['verify bad.m2', /^bad\.m2:1:1: .*not valid JSON/],
    ['history absent.summands', /does not exist/],
    ['decompos', /Did you mean decompose/],
  ])('"%s" is refused', (line, cause) => {
    const run = folderWith({ 'bad.m2': 'R = QQ[x]\ncoker matrix{{y}}', 'huge.m2': '' });
    truncateSync(join(run.folder, 'huge.m2'), 100e6);
    expect(run(line, small)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
  });

  test.each(['--timeout 0.5', '--memory 128M'])('stops at %s', (limit) => {
    const stderr = expect.stringContaining(limit.split(' ')[0]);
    expect(folderWith()(`decompose - ${limit}`, endless)).toMatchObject({ status: 3, stdout: '', stderr });
  });
});

test('verify accepts a result, and exits with 1 on an altered one', () => {
  const run = folderWith();
  const json = run('decompose - --json --witness', elliptic).stdout;
  expect(run('verify -', json)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Verified/) });
  const altered = json.replace('"multiplicity":1', '"multiplicity":2');
  expect(run('verify -', altered)).toMatchObject({ status: 1, stderr: expect.stringContaining('Not verified') });
});

test('a project keeps every run with its witness, oldest first', () => {
  const run = folderWith({ 'a.m2': small, 'bad.m2': 'nothing' });
  expect(run('decompose a.m2 --project p.summands --json').stdout).not.toContain('"witness"');
  expect(run('decompose bad.m2 --project p.summands').status).toBe(2);
  expect(JSON.parse(run('decompose a.m2 --project p.summands --json').stdout).cache.result).toBe(true);
  const history = JSON.parse(run('history p.summands --json --witness').stdout);
  expect(history).toMatchObject([
    { id: 1, title: 'a', status: 'done', script: small, seed: 0 },
    { id: 2, title: 'bad', status: 'failed', result: null },
    { id: 3, title: 'a', status: 'done' },
  ]);
  expect(run('verify -', JSON.stringify(history[2].result)).status).toBe(0);
  expect(run('history p.summands').stdout).toContain('2 summands in 2 classes over ZZ/5');
});

test('the version is that of the package, and the manual names every command and option', () => {
  const run = folderWith();
  expect(run('--version').stdout.trim()).toBe(JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version);
  const manual = ['commands', 'comparisons', 'export']
    .map((page) => readFileSync(packagePath(`docs/${page}.md`), 'utf8'))
    .join();
  const commands = run('--help')
    .stdout.split('Commands:')[1]
    .match(/(?<=^ {2})(?!help)\w+/gm)!;
  const names = commands.flatMap((name) => [`summands ${name}`, ...run(`${name} --help`).stdout.match(/--[a-z-]+/g)!]);
  expect(names.filter((name) => !manual.includes(name))).toEqual([]);
});
