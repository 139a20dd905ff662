import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { bytecodeUrl } from '../../main/precompiled/load.ts';
import { requireBuild } from './support/command.ts';
import { scratch } from './support/scratch.ts';

const built = dirname(requireBuild('dist/cli.js'));
const bytecodePath = (dist, kind) => bytecodeUrl(pathToFileURL(`${dist}/`), kind);
const kinds = ['plain', 'command', 'decompose', 'engine'] as const;

test.each(kinds)('V8 accepts the bytecode of the %s', (kind) => {
  const check = `import { compileScript } from ${JSON.stringify(new URL('../../main/precompiled/load.ts', import.meta.url))};
    import { readFileSync } from 'node:fs';
    const [dist, path] = process.argv.slice(2).map((each) => new URL(each));
    console.log(compileScript(dist, '${kind}', readFileSync(path)).script.cachedDataRejected);`;
  const file = join(scratch(), 'check.mjs');
  writeFileSync(file, check);
  expect(
    execFileSync(process.execPath, [file, `${pathToFileURL(built)}/`, `${bytecodePath(built, kind)}`], {
      encoding: 'utf8',
    }),
  ).toBe('false\n');
});

test('the result is the same with the bytecode, with bytecode that does not fit, and with none', () => {
  const dist = join(scratch(), 'dist');
  cpSync(built, dist, { recursive: true, filter: (path) => !/(renderer|reference|engine)$/.test(path) });
  const file = join(scratch(), 'cone.m2');
  writeFileSync(file, 'R = ZZ/3[x,y,z]/(x*y-z^2); frobeniusPushforward(1, R)');
  const run = () =>
    execFileSync(process.execPath, [join(dist, 'cli.js'), 'decompose', file, '--json'], { encoding: 'utf8' });
  const result = run();
  expect(JSON.parse(result).complete).toBe(true);
  for (const kind of kinds)
    writeFileSync(bytecodePath(dist, kind), readFileSync(bytecodePath(dist, kind)).fill(0, 0, 16));
  expect(run()).toBe(result);
  for (const kind of kinds) rmSync(bytecodePath(dist, kind));
  expect(run()).toBe(result);
});

test.each([
  ['is over at once', 'R = ZZ/3[x,y,z]/(x*y-z^2); frobeniusPushforward(1, R)'],
  ['is abandoned', 'frobeniusPushforward(1, OO_(Proj quotient Grassmannian(1, 3, CoefficientRing => ZZ/7)))'],
])('a job that %s on the first thread has the result that a thread of its own gives', (_, input) => {
  const words = [join(built, 'cli.js'), 'decompose', '-', '--json'];
  const run = (...flags) => execFileSync(process.execPath, [...words, ...flags], { input, encoding: 'utf8' });
  expect(run()).toBe(run('--timeout', '300'));
});

test.each([
  ['a small job', 'R = ZZ/3[α,y,z]/(α*y-z^2); frobeniusPushforward(1, R)', []],
  ['a witness', 'R = ZZ/7[x,y,z]/(x^3+y^3+z^3); frobeniusPushforward(1, OO_(Proj R))', ['--json', '--witness']],
  [
    'more output than a pipe holds',
    'R = ZZ/5[a..d]; frobeniusPushforward(1, coker vars R) ++ R^400',
    ['--witness', '--json'],
  ],
  ['a job that needs a thread', 'f = n -> ZZ/n[x]; f 3', ['--json']],
  ['a refusal', 'R = ZZ/4[x]', []],
  ['bytes that are no text', Buffer.from([0xff, 0xfe, 0xfd]), []],
])('the plain way into decompose gives what the whole command line gives, for %s', (_, input, flags) => {
  const file = join(scratch(), 'input.m2');
  writeFileSync(file, input);
  const run = (...more) => {
    const words = [join(built, 'cli.js'), 'decompose', file, ...flags, ...more];
    const { status, stdout, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8', maxBuffer: 2 ** 28 });
    return { status, stdout, stderr };
  };
  const plain = run();
  expect(plain.stdout + plain.stderr).not.toBe('');
  expect(plain).toEqual(run('--timeout', '300'));
});

test('V8 knows the flags for brief and long jobs, and accepts its bytecode again after a brief one', () => {
  const check = `import { asBriefJob, asLongJob } from ${JSON.stringify(new URL('../../main/threads/tiering.ts', import.meta.url))};
    import { cachedDataVersionTag as tag } from 'node:v8';
    const before = tag();
    const during = await asBriefJob(async () => tag());
    const after = tag();
    await asLongJob(async () => { while (tag() === before) await new Promise((go) => setTimeout(go, 20)); });
    console.log(during !== before, after === before);`;
  const file = join(scratch(), 'flags.mjs');
  writeFileSync(file, check);
  expect(spawnSync(process.execPath, [file], { encoding: 'utf8', timeout: 20_000 })).toMatchObject({
    stdout: 'true true\n',
    stderr: '',
  });
});
