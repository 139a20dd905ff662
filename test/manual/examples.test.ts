import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { resultText } from '../../engine/formats/text.ts';
import { decompose, verify } from '../../engine/index.ts';
import { LiveSession } from '../../engine/language/script/live.ts';
import { packagePath } from '../../main/layout.ts';
import { requireBuild } from '../main/support/command.ts';
import { scratch } from '../main/support/scratch.ts';
import { examplesIn, pages, readme } from './pages.ts';
import { Terminal } from './terminal.ts';

const expectLines = (printed: string, lines: string[]) =>
  expect(printed.split(/\r?\n/)).toEqual(expect.arrayContaining(lines));

const persistenceFiles = examplesIn('text').filter(({ code }) => /^(scc2020|firep|--datatype)/.test(code));

test.each([...examplesIn('m2'), ...persistenceFiles])('the input at $name is decomposed', ({ code, output }) => {
  const result = decompose(code, { witness: true });
  expect(verify(result)).toMatchObject({ ok: true });
  expectLines(resultText(result), output);
});

test.each(examplesIn('session'))('the session at $name prints what is shown', ({ code, output }) => {
  const outcomes = [...new LiveSession().run(code)];
  expect(outcomes.map(({ ending }) => ending).filter(Boolean)).toEqual([]);
  expectLines(outcomes.map((outcome) => outcome.output).join(''), output);
});

test('the programs are well typed against the built library, and print what is shown', () => {
  requireBuild('dist/engine/index.d.ts');
  const folder = scratch();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(packagePath(''), join(folder, 'node_modules/summands'), 'junction');
  const programs = examplesIn('ts');
  programs.forEach(({ code }, index) => writeFileSync(join(folder, `${index}.mts`), code));
  const misuse = `import { decompose } from 'summands/engine';
    // @ts-expect-error A multiplicity is a number.
    export const multiplicity: string = decompose('').summands[0].multiplicity;`;
  writeFileSync(join(folder, 'misuse.mts'), misuse);
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023' };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const node = (script: string) => execFileSync(process.execPath, [script], { cwd: folder, encoding: 'utf8' });
  node(packagePath('node_modules/typescript/bin/tsc'));
  programs.forEach(({ output }, index) => expectLines(node(`${index}.mjs`), output));
});

const withCommands = pages.filter(({ examples }) => examples.some(({ language }) => language === 'sh'));

test.skipIf(process.platform === 'win32').each(withCommands)('the commands of $path succeed', async ({ examples }) => {
  const terminal = new Terminal(scratch());
  let script = readme.examples.find(({ language }) => language === 'm2')!.code;
  for (const { language, code, output } of examples) {
    if (language === 'm2' || language === 'session') script = code;
    if (language !== 'sh') continue;
    let printed = '';
    for (const command of code.trim().split(/(?<!\\)\n/)) printed += await terminal.type(command, script);
    expectLines(printed, output);
  }
});
