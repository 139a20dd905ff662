import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { bytecodePath } from '../../main/precompiled/load.ts';
import { requireBuild } from './support/command.ts';
import { scratch } from './support/scratch.ts';

const built = dirname(requireBuild('dist/cli.js'));
const kinds = ['command', 'decompose', 'engine'] as const;

test.each(kinds)('V8 accepts the bytecode of the %s', (kind) => {
  const check = `import { compileParts } from ${JSON.stringify(new URL('../../main/precompiled/load.ts', import.meta.url))};
    import { readFileSync } from 'node:fs';
    const [dist, path] = process.argv.slice(2);
    console.log(compileParts(dist, readFileSync(path)).script.cachedDataRejected);`;
  const file = join(scratch(), 'check.mjs');
  writeFileSync(file, check);
  expect(execFileSync(process.execPath, [file, built, bytecodePath(built, kind)], { encoding: 'utf8' })).toBe(
    'false\n',
  );
});

test('the result is the same with the bytecode, with bytecode that does not fit, and with none', () => {
  const dist = join(scratch(), 'dist');
  cpSync(built, dist, { recursive: true, filter: (path) => !/(renderer|reference|engine)$/.test(path) });
  const input = 'R = ZZ/3[x,y,z]/(x*y-z^2); frobeniusPushforward(1, R)';
  const run = () =>
    execFileSync(process.execPath, [join(dist, 'cli.js'), 'decompose', '-', '--json'], { input, encoding: 'utf8' });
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
