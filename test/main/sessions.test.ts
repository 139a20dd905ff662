import Database from 'better-sqlite3';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { verify } from '../../engine/index.ts';
import { needsSession } from '../../engine/language/syntax/notebook.ts';
import type { Transcript } from '../../engine/study/transcript.ts';
import { Monitor } from '../../engine/support/progress.ts';
import { Random } from '../../engine/support/random.ts';
import { compute } from '../../main/jobs/compute.ts';
import { forkWorker, type StartWorker } from '../../main/jobs/worker-process.ts';
import { packagePath } from '../../main/layout.ts';
import { compileLatex, isInstalled } from '../formats/tools.ts';
import { startApplication } from './support/application.ts';
import { summands } from './support/command.ts';
import { elliptic, endless, hostileTexts, small } from './support/samples.ts';
import { scratch } from './support/scratch.ts';

const sessionOf = (script: string, seed = 0) => ({ kind: 'session' as const, script, options: { seed } });

/** On this thread, whose live session goes on from one call to the next with the same seed. */
async function run(script: string, seed = 0) {
  const monitor = new Monitor();
  let last = '{}';
  const ending = await compute({ input: sessionOf(script, seed), witness: true }, monitor, (interim) => {
    if (!('cell' in interim)) last = interim.outcome;
  });
  const { statements } = JSON.parse(ending.status === 'done' ? ending.outcome : last) as Transcript;
  return { statements, hasSplit: monitor.timings.verify !== undefined };
}

describe('a live session', () => {
  test('runs only what is new or changed, also after an error', async () => {
    const start = `${elliptic.replace('summands', 'L = summands')}`;
    expect((await run(start)).hasSplit).toBe(true);
    for (const [rest, value] of [
      ['E = L#1\nrank E', '2'],
      ['E = L#0\nrank E', '1'],
      ['E = L#9', undefined],
      ['#L', '4'],
    ]) {
      const { statements, hasSplit } = await run(`-- Moved down.\n${start}${rest}`);
      expect([hasSplit, statements.at(-1)!.value?.lines[0], statements[2].place.line]).toEqual([false, value, 4]);
    }
    expect((await run(`${start}rank E`)).statements.at(-1)!.error).toMatch(/\bE\b/);
  });

  test('shows after any edits what a new session shows', async () => {
    const pool = [
      ...[
        'a = a + 1',
        'b = random 1000',
        'print(a, b)',
        'R = ZZ/5[x,y]',
        'S = QQ[y,x]',
        'use R',
        'ring x',
        'oo',
        'x = 2',
      ],
      ...['f = n -> n + a', 'f 1', 'setRandomSeed 3', 'error "no"', 'summands coker matrix{{x,y},{y,x}}', 'exit 0'],
      ...['H#a = b', '#H', 'remove(H, 0)', 'next = (n -> () -> n = n + 1) 0', 'next()', 'x^2 - y^2'],
    ];
    const random = new Random(2);
    let lines: string[] = [];
    const scripts = Array.from({ length: 150 }, () => {
      lines = [
        ...lines.slice(0, Math.max(0, lines.length - random.below(3))).slice(0, 6),
        random.pick(pool),
        random.pick(pool),
      ].slice(0, 2 + random.below(8));
      return ['a = b = 0; H = new MutableHashTable; R = ZZ/3[x,y]', ...lines].join('\n');
    });
    const edited = [];
    for (const script of scripts) edited.push((await run(script)).statements);
    for (const [k, script] of scripts.entries()) {
      await run('1', 99);
      expect(edited[k], script).toEqual((await run(script)).statements);
    }
  });
});

test('the statements of a session wait for its worker, which other jobs leave alone', async () => {
  const pids: [string, number][] = [];
  const startWorker: StartWorker = (...given) => {
    const worker = forkWorker(...given);
    return { ...worker, send: (request) => (pids.push([request.input.kind, worker.pid()!]), worker.send(request)) };
  };
  const { call, project, path, start, ended, result } = await startApplication({ startWorker });
  await call('settings.update', { workers: 2 });
  const script = elliptic.replace('summands', 'L = summands');
  const [, second] = [await start(sessionOf(script)), await start(sessionOf(`${script}#L`))];
  await ended(second);
  await result(small);
  const third = await ended(await start(sessionOf(`${script}#L\nrank L#1`)));
  expect(third.timings.verify).toBeUndefined();
  expect(pids.map(([kind, pid]) => [kind, pid === pids[0][1]])).toEqual([
    ['session', true],
    ['session', true],
    ['decomposition', false],
    ['session', true],
  ]);
  expect(await call('runs.verify', { project, run: third.id, cell: 0 })).toMatchObject({ ok: true });
  expect(new Database(path).prepare('SELECT count(*), count(DISTINCT witness) FROM cells').raw().get()).toEqual([3, 1]);
});

test('run --project keeps a session however it ends, for the history and the document', ({ skip }) => {
  const folder = scratch();
  const printed = hostileTexts.map((text) => `print ${JSON.stringify(text)}`).join('\n');
  const script = `${elliptic.replace('summands', 'L = summands')}betti module L#1\ntally(rank \\ L)\n${printed}\nprint(rank \\ L)\n`;
  const runIn = (name: string, text: string, ...flags: string[]) => {
    writeFileSync(join(folder, name), text);
    return summands(folder, ['run', name, ...flags]);
  };
  const keep = ['--project', 'p.summands'];
  expect(runIn('a.m2', script, ...keep)).toMatchObject({ status: 0, stdout: runIn('a.m2', script).stdout });
  expect(runIn('b.m2', 'print 1\nassert false', ...keep).status).toBe(1);
  expect(runIn('c.m2', `print 2\n${endless.replace('frob', 'summands frob')}`, ...keep, '--timeout', '1').status).toBe(
    3,
  );
  expect(runIn('d.m2', 'print (', ...keep).status).toBe(2);

  const runs = JSON.parse(summands(folder, ['history', 'p.summands', '--json', '--witness']).stdout);
  expect(runs).toMatchObject([
    { kind: 'session', title: 'a', status: 'done', script },
    {
      status: 'failed',
      failure: { place: { line: 2 } },
      result: { statements: [{ output: '1\n' }, { error: expect.any(String) }] },
    },
    { status: 'failed', failure: { cause: 'timeout' } },
    { status: 'failed', failure: { cause: 'refusal' } },
  ]);
  expect(verify(runs[0].result.statements[2].results[0].result).ok).toBe(true);
  expect(summands(folder, ['history', 'p.summands']).stdout).toMatch(/ a .* done .* session/);

  const { stdout: document } = summands(folder, ['export', 'p.summands']);
  expect(document).toMatch(
    /F_\* \\mathcal\{O\}_X \\cong[^]*\\text\{total\}[^]*\\\{1,\\ 2,\\ 2,\\ 2\\\}[^]*stopped here/,
  );
  expect(document).not.toContain('\\input{secret}');
  skip(!isInstalled('pdflatex'), 'pdflatex is not installed.');
  expect(compileLatex(document)).toEqual({ status: 0, errors: [], overflow: 0 });
});

test('a script needs a session only if it asks for more than one decomposition', () => {
  const ring = 'R = QQ[x,y]\nM = coker vars R\n';
  const single = [
    '',
    'M',
    'summands M',
    'L = summands M;',
    'isIndecomposable M',
    'use R\nQQ[z]\nsummands(M, Verbose => true)',
    'summands (',
  ];
  const several = [
    'rank M\nsummands M',
    'summands M\nsummands R',
    'L = summands M\nE = L#0',
    'print M',
    'rank M',
    '#summands M',
    'for i to 2 do M',
  ];
  expect(single.filter((rest) => needsSession(ring + rest))).toEqual([]);
  expect(several.filter((rest) => !needsSession(ring + rest))).toEqual([]);
  const examples = readdirSync(packagePath('examples')).filter((name) => name.endsWith('.m2'));
  expect(examples.filter((name) => needsSession(readFileSync(packagePath(`examples/${name}`), 'utf8')))).toEqual([]);
});
