import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { requireBuild, summands } from '../main/support/command.ts';
import { scratch } from '../main/support/scratch.ts';
import { examplesIn } from '../manual/pages.ts';
import { cokernel, ring } from './support.ts';

function startEngine(...flags: string[]) {
  const child = spawn(process.execPath, [requireBuild('dist/cli.js'), 'engine', ...flags]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const next = async () => JSON.parse((await lines.next()).value!);
  const send = (request: object | string) =>
    child.stdin.write(`${typeof request === 'string' ? request : JSON.stringify(request)}\n`);
  const ask = (request: object | string) => (send(request), next());
  return { child, next, send, ask };
}

const small = {
  op: 'summands',
  module: cokernel(ring(['x', 'y']), [
    ['x', 'y'],
    ['y', 'x'],
  ]),
};
const surface = cokernel(ring(['a', 'b', 'c', 'd'], ['a^3+b^3+c^3+d^3+a*b*c+b*c*d+a^2*d'], 2), [[]], 'sheaf');
const endless = { op: 'summands', module: { kind: 'pushforward', iterate: 6, of: surface } };

test('macaulay2-path prints the folder of the package', () => {
  expect(existsSync(join(summands(scratch(), ['macaulay2-path']).stdout.trim(), 'Summands.m2'))).toBe(true);
});

test('the exchanges in the manual are those of the engine', async () => {
  const { ask } = startEngine();
  const exchanges = examplesIn('request');
  expect(exchanges.length).toBeGreaterThan(0);
  for (const { code, output } of exchanges) {
    expect(await ask(JSON.parse(code))).toEqual(JSON.parse(output.join('')));
  }
});

test('a bad line is refused with its cause, and the next is answered', async () => {
  const { ask } = startEngine();
  const refusal = (id: number | null, cause: RegExp) => ({
    id,
    error: { cause: 'refusal', message: expect.stringMatching(cause) },
  });
  expect(await ask('{"id":1,"op":"summ')).toEqual(refusal(null, /one JSON object/));
  expect(await ask('null')).toEqual(refusal(null, /integer id/));
  expect(await ask({ id: 2, op: 'constructor' })).toEqual(refusal(2, /Expected an op among/));
  expect(await ask({ id: 3, ...small, module: { ...small.module, degrees: 'x' } })).toEqual(
    refusal(3, /module\.degrees: expected array/),
  );
  expect(await ask({ id: 4, op: 'summands', module: cokernel(ring(['x']), [['z']]) })).toEqual(refusal(4, /got "z"/));
  expect(await ask({ id: 5, ...small })).toMatchObject({ id: 5, result: { complete: true, copies: [0, 1] } });
});

test('cancel and SIGINT end the request in hand and those that wait, and the answers stay the same', async () => {
  const { child, next, send, ask } = startEngine();
  const { result } = await ask({ id: 1, ...small });
  for (const isRequest of [true, false]) {
    send({ id: 2, ...endless, patience: 1000 });
    send({ id: 3, ...small });
    expect(await next()).toMatchObject({ id: 2, working: {} });
    if (isRequest) send({ id: 4, op: 'cancel' });
    else child.kill('SIGINT');
    for (const id of [2, 3]) expect(await next()).toMatchObject({ id, error: { cause: 'cancelled' } });
    if (isRequest) expect(await next()).toEqual({ id: 4, result: {} });
    expect(await ask({ id: 5, ...small })).toEqual({ id: 5, result });
  }
});

test('work goes on while its progress is answered, and is abandoned when it is not', async () => {
  const { next, send } = startEngine();
  send({ id: 1, ...endless, patience: 2 });
  for (let tick = 0; tick < 3; tick++) {
    expect(await next()).toHaveProperty('working');
    if (tick < 2) send('');
  }
  expect(await next()).toMatchObject({ id: 1, error: { cause: 'abandoned' } });
});

test('the limits of the command line hold for each request', async () => {
  const { ask } = startEngine('--limit', 'frobenius=10');
  expect(await ask({ id: 1, ...endless })).toMatchObject({ error: { message: expect.stringContaining('--limit') } });
  expect(await startEngine('--timeout', '0.2').ask({ id: 1, ...endless })).toMatchObject({
    error: { cause: 'timeout' },
  });
});

test('the engine ends with its input, also in the middle of its work', async () => {
  const { child, ask } = startEngine();
  expect(await ask({ id: 1, ...endless, patience: 1000 })).toHaveProperty('working');
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([0, null]);
});
