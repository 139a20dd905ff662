import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { completions } from '../../main/cli/session/help.ts';
import { addToHistory, readHistory } from '../../main/cli/session/history.ts';
import { SessionThread } from '../../main/sessions/thread.ts';
import { requireBuild, summands } from './support/command.ts';
import { scratch } from './support/scratch.ts';

describe('run', () => {
  const run = (script, ...flags) => {
    const folder = scratch();
    writeFileSync(join(folder, 'a.m2'), script);
    return summands(folder, ['run', 'a.m2', ...flags]);
  };

  test.each([
    ['R = QQ[x,y]\nL = summands coker matrix{{x,y},{y,x}}\nprint(#L)\n<< "end"', 0, '2\nend', /^$/],
    ['print 1\nassert false\nprint 2', 1, '1\n', /^a\.m2:2:1: The assertion failed/],
    ['print 1\nrank nosuch', 2, '1\n', /^a\.m2:2:6: Unknown name nosuch/],
    ['print 1\n(', 2, '', /^a\.m2:2:1: This bracket/],
    ['stderr << "e" << endl\nif true then exit 7\nprint 1', 7, '', /^e\n$/],
    ['R = QQ[x]\nsummands coker matrix{{x+x^2}}', 0, '', /^a\.m2:2:1: warning: .*origin/],
  ])('%j', (script, status, stdout, stderr) => {
    expect(run(script)).toMatchObject({ status, stdout, stderr: expect.stringMatching(stderr) });
  });

  test('ends at a time limit with the line', () => {
    const ended = run('1\nwhile true do 1', '--timeout', '2', '--limit', 'steps=1e15');
    expect(ended).toMatchObject({ status: 3, stderr: expect.stringMatching(/^a\.m2:\d:1: .*--timeout/) });
  });

  test('loses no line of a long output', () => {
    expect(run('scan(20000, print)').stdout.split('\n')).toHaveLength(20_001);
  });
});

describe('repl', () => {
  test('numbers its values, continues lines, helps, and goes on after an error', () => {
    const typed = [
      'R = QQ[x,y];',
      'summands coker matrix{{x,y},',
      '{y,x}}',
      'nosuch',
      'help rank',
      '#o2',
      'restart',
      'R',
    ];
    const { status, stdout, stderr } = summands(scratch(), ['repl'], typed.join('\n'));
    expect(status).toBe(0);
    expect(stdout).toMatch(/o2 = \{cokernel .*\n\no2 : List\n[^]*\nrank M\n[^]*o4 = 2\n/);
    expect(stdout).not.toContain('o1 =');
    expect(stderr).toMatch(/^stdio:4:1: Unknown name nosuch.*\nstdio:8:1: Unknown name R/);
  });

  test.skipIf(process.platform === 'win32')('Ctrl+C stops the computation and keeps the session', async () => {
    const child = spawn(process.execPath, [requireBuild('dist/cli.js'), 'repl', '--limit', 'steps=1e15']);
    let shown = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (shown += chunk));
    child.stdin.write('a = 41\n(print(6 * 111); while true do 1)\n');
    await vi.waitFor(() => expect(shown).toContain('666'), 60_000);
    child.kill('SIGINT');
    child.stdin.end('a + 1\n');
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(shown).toContain('stdio:2:1: Cancelled.');
    expect(shown).toContain('o3 = 42');
  });

  test('completes names of the language and of the session', () => {
    expect(completions('L = frobeniusPu', ['frobeniusPuzzle', 'other'])).toEqual([
      ['frobeniusPullback', 'frobeniusPushforward', 'frobeniusPuzzle'],
      'frobeniusPu',
    ]);
  });

  test('keeps its history', () => {
    vi.stubEnv('SUMMANDS_DATA', join(scratch(), 'new'));
    expect(readHistory()).toEqual([]);
    ['a = 1', ' ', 'b = 2'].forEach(addToHistory);
    expect(readHistory()).toEqual(['b = 2', 'a = 1']);
    vi.unstubAllEnvs();
  });
});

test('a session that is ended by force is restored, with its random choices and what the last statement had done', async () => {
  const thread = new SessionThread({ streams: true, limits: { steps: 1e15 } }, 4000);
  let [output, restored] = ['', 0];
  const listener = { write: (text) => (output += text), restoring: () => restored++ };
  await thread.run({ text: 'r = random(10^12); print r' }, listener);
  const running = thread.run({ text: 'n = 1; (n = 2; print "started"; while true do 1); n = 3' }, listener);
  await vi.waitFor(() => expect(output).toContain('started'), 60_000);
  thread.close();
  expect(await running).toEqual({ cause: 'interrupted' });
  expect(await thread.run({ text: 'print r; print n' }, listener)).toBeUndefined();
  thread.close();
  const [drawn] = output.split('\n');
  expect(output).toBe(`${drawn}\nstarted\n${drawn}\n2\n`);
  expect(restored).toBe(1);
});
