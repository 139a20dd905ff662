import Database from 'better-sqlite3';
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../main/layout.ts';
import { Cache } from '../../main/store/cache.ts';
import { startApplication } from './support/application.ts';
import { requireBuild } from './support/command.ts';
import { lock } from './support/lock.ts';
import { elliptic, ellipticOver49, inputOf } from './support/samples.ts';
import { scratch } from './support/scratch.ts';

const cachePath = () => join(scratch(), 'cache.sqlite');
const large = (letter: string) => letter.repeat(300_000);

test('entries are kept by kind and key, across processes', () => {
  const path = cachePath();
  const [writer, reader] = [new Cache(path, 1), new Cache(path, 1)];
  writer.set('block', 'key', 'first');
  writer.set('block', 'key', 'second');
  expect([reader.get('block', 'key'), reader.get('result', 'key')]).toEqual(['second', undefined]);
  expect(writer.inspect().kinds).toMatchObject([{ kind: 'block', entries: 1, hits: 1 }]);
});

test('past its limit the cache drops what was used least recently', () => {
  const cache = new Cache(cachePath(), 1);
  for (const key of 'abc') cache.set('block', key, large(key));
  cache.get('block', 'a');
  cache.set('block', 'd', large('d'));
  cache.set('block', 'e', large('eeee'));
  expect([...'abcde'].filter((key) => cache.get('block', key))).toEqual(['a', 'c', 'd']);
});

test('clearing gives the room back', () => {
  const path = cachePath();
  const cache = new Cache(path, 10);
  for (const key of 'abc') cache.set('block', key, large(key));
  cache.clear();
  expect(cache.inspect()).toEqual({ path, bytes: 0, kinds: [] });
  cache.close();
  expect(statSync(path).size).toBeLessThan(100_000);
});

test('an entry that fails its checksum is dropped', () => {
  const path = cachePath();
  const cache = new Cache(path, 1);
  cache.set('result', 'key', '[1]');
  new Database(path).exec("UPDATE contents SET value = '[2]'").close();
  expect(cache.get('result', 'key')).toBeUndefined();
  expect(cache.inspect().kinds).toEqual([]);
});

test.each([0, 4096])('a file that is damaged from byte %i on is replaced', (start) => {
  const path = cachePath();
  new Cache(path, 1).close();
  writeFileSync(path, readFileSync(path).fill(0x55, start));
  const cache = new Cache(path, 1);
  expect(cache.get('result', 'key')).toBeUndefined();
  cache.set('result', 'key', 'value');
  expect(cache.get('result', 'key')).toBe('value');
});

test('a cache that cannot be made only forgets', () => {
  const file = cachePath();
  writeFileSync(file, '');
  const cache = new Cache(join(file, 'inside.sqlite'), 1);
  cache.set('result', 'key', 'value');
  expect(cache.get('result', 'key')).toBeUndefined();
});

test('the cache needs no memory shared between machines, and replaces a file that would', () => {
  const path = cachePath();
  new Cache(path, 1).close();
  new Database(path).exec('PRAGMA journal_mode = WAL').close();
  const cache = new Cache(path, 1);
  cache.set('result', 'key', 'value');
  expect(cache.get('result', 'key')).toBe('value');
  expect(readdirSync(dirname(path))).toEqual(['cache.sqlite']);
  expect(new Database(path).pragma('journal_mode', { simple: true })).toBe('delete');
});

test('a job waits for a locked cache once, and then does without', () => {
  const path = cachePath();
  const cache = new Cache(path, 1, 500);
  cache.set('block', 'kept', 'value');
  const release = lock(path, 'read');
  // A wait for each would outlast the test's limit.
  for (let block = 0; block < 1000; block++) cache.set('block', String(block), 'value');
  expect([cache.get('block', 'kept'), cache.get('block', '0')]).toEqual(['value', undefined]);
  release();
  cache.set('block', '0', 'value');
  expect(cache.get('block', '0')).toBe('value');
});

test('what one build has cached is not used by another of the same version', () => {
  const folder = scratch();
  const dist = join(folder, 'dist');
  cpSync(dirname(requireBuild('dist/cli.js')), dist, { recursive: true, filter: (path) => !path.endsWith('renderer') });
  for (const name of ['migrations', 'node_modules']) symlinkSync(packagePath(name), join(folder, name), 'junction');
  const cached = () => {
    const command = [join(dist, 'cli.js'), 'decompose', '-', '--json', '--project', join(folder, 'a.summands')];
    const env = { SUMMANDS_DATA: join(folder, 'data') };
    return JSON.parse(execFileSync(process.execPath, command, { input: elliptic, env, encoding: 'utf8' })).cache;
  };
  const first = cached();
  expect([first.result, cached().result]).toEqual([false, true]);
  const chunk = readdirSync(dist).find((name) => name.startsWith('chunk-'))!;
  appendFileSync(join(dist, chunk), 'const mended = true;\n');
  expect(cached()).toEqual(first);
});

test('a repeat computes nothing, and neither a new seed nor F_49 solves for End_0 again', async () => {
  const { result, call } = await startApplication();
  const first = await result(elliptic);
  expect(first.cache?.endomorphismsSolved).toBeGreaterThan(0);

  const repeated = await result(`-- again\n${elliptic.replaceAll('+', ' + ')}`);
  expect(repeated.cache).toMatchObject({ result: true, endomorphismsSolved: 0 });
  expect(repeated.summands).toEqual(first.summands);

  const reseeded = await result({ ...inputOf(elliptic), options: { seed: 5 } });
  expect(reseeded.cache).toMatchObject({ result: false, endomorphismsSolved: 0 });

  const extended = await result(ellipticOver49);
  expect(extended.summands).toHaveLength(7);
  expect(extended.cache).toMatchObject({ result: false, endomorphismsSolved: 0 });

  expect((await call('cache.clear', {})).bytes).toBe(0);
  expect((await result(elliptic)).cache).toEqual(first.cache);
});
