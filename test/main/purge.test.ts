import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Random } from '../../engine/support/random.ts';
import { ProjectStore } from '../../main/store/project.ts';
import { manualWorkers, startApplication } from './support/application.ts';
import { summands } from './support/command.ts';
import { doneWith, inputOf } from './support/samples.ts';
import { scratch } from './support/scratch.ts';

test('a removed experiment leaves nothing in the bytes of the file, and the others are whole', async () => {
  const workers = manualWorkers();
  const { call, project, path, experiment, start } = await startApplication(workers);
  const kept = (await call('experiments.create', { project, fields: { title: 'Kept' } })).id;
  const random = new Random(3);
  const text = (word: string) => `${word} `.repeat(1 + random.below(2000));
  for (let edit = 0; edit < 20; edit++) {
    const fields = { title: 'secret', notes: text('secret'), tags: ['secret'], summandNames: { key: 'secret' } };
    await call('experiments.update', { project, experiment, fields });
    await call('experiments.update', { project, experiment: kept, fields: { notes: text('public') } });
    await start(edit === 0 ? 'shared' : text('secret'));
    (await workers.next()).finish(doneWith({ answer: 'hidden' }));
  }
  const shared = await call('runs.start', { project, experiment: kept, input: inputOf('shared') });
  (await workers.next()).finish(doneWith({ answer: 'open' }));
  const running = await start('secret');
  await call('experiments.delete', { project, experiment });
  const traces = () =>
    ['secret', gzipSync('{"answer":"hidden"}', { level: 1 })].map((trace) => readFileSync(path).includes(trace));
  expect(traces()).toEqual([true, true]);
  expect((await call('experiments.deleted', { project })).experiments).toMatchObject([{ title: 'secret', runs: 21 }]);

  await call('experiments.purge', { project, experiments: [experiment, kept] });
  expect(traces()).toEqual([false, false]);
  expect(readdirSync(dirname(path))).toEqual(['My experiments.summands']);
  expect(await call('experiments.deleted', { project })).toEqual({ experiments: [], backups: [] });
  await expect(call('experiments.restore', { project, experiment })).rejects.toThrow(/no experiment/);
  const store = new ProjectStore(path, 'write');
  expect([store.runs.input(shared.id).script, store.runs.parsed(shared.id, 'outcome')]).toEqual([
    'shared',
    { answer: 'open' },
  ]);
  expect(store.file.sql('PRAGMA foreign_key_check').all()).toEqual([]);
  expect(store.runs.begin(kept, inputOf('later'))).toBeGreaterThan(running);
});

test('the command lists and removes what a project of format 1 had hidden, and names the backup', () => {
  const folder = scratch();
  const path = join(folder, 'old.summands');
  copyFileSync(join(import.meta.dirname, 'fixtures/format-1.summands'), path);
  const store = new ProjectStore(path, 'write');
  store.experiments.setDeleted(1, true);
  store.file.close();
  expect(summands(folder, ['purge', path, '--dry-run']).stdout).toContain('Would remove "Fermat cubic", with 4 runs.');
  expect(readFileSync(path).includes('Fermat')).toBe(true);
  expect(summands(folder, ['purge', path])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('format-1.backup'),
  });
  expect(readFileSync(path).includes('Fermat')).toBe(false);
  expect(new ProjectStore(path, 'write').experiments.create({}).id).toBeGreaterThan(1);
});
