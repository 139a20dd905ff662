import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Cache } from '../../main/store/cache.ts';
import { ProjectStore } from '../../main/store/project.ts';
import { manualWorkers, startApplication } from './support/application.ts';
import { lock } from './support/lock.ts';
import { doneWith, inputOf } from './support/samples.ts';

// The lock is let go only by this thread, so a call that blocked the thread would fail. Nothing is timed.
const turn = () => new Promise((resume) => setTimeout(resume, 60));

describe.each(['read', 'write'] as const)('while another program holds a %s lock', (kind) => {
  test('runs are cancelled and finish, and are stored by themselves afterwards', async () => {
    const workers = manualWorkers();
    const { call, project, path, start } = await startApplication(workers);
    await call('settings.update', { workers: 2 });
    const [cancelled, finished] = [await start('a'), await start('b')];
    await workers.next();
    const release = lock(path, kind);
    await call('runs.cancel', { project, run: cancelled });
    (await workers.next()).finish(doneWith({ answer: 1 }));
    expect(await call('jobs.list', {})).toEqual([]);
    expect(await call('runs.outcome', { project, run: finished })).toEqual({ answer: 1 });
    expect((await call('runs.get', { project, run: finished })).unsaved).toMatch(/locked/);
    release();
    const { runs } = new ProjectStore(path, 'read');
    await expect.poll(() => runs.all().map(({ status }) => status), { timeout: 20_000 }).toEqual(['cancelled', 'done']);
  });

  test('the cells of a sweep go on, and none is lost', async () => {
    const workers = manualWorkers();
    const { call, path, start } = await startApplication(workers);
    await call('settings.update', { workers: 1 });
    const request = { ranges: [{ variable: 'p', values: [2, 3, 5] }] };
    const run = await start({ ...inputOf('p = 2\nZZ/p[x]'), kind: 'sweep', request });
    const release = lock(path, kind);
    for (const answer of [2, 3]) (await workers.next()).finish(doneWith(answer));
    release();
    const { cells } = new ProjectStore(path, 'read');
    await expect.poll(() => cells.list(run).map(({ outcome }) => outcome), { timeout: 20_000 }).toEqual([2, 3, null]);
  });

  test('writes wait their turn and happen once, while other calls are answered', async () => {
    const { call, workbench, project, path, experiment, start } = await startApplication(manualWorkers());
    const release = lock(path, kind);
    const waiting = Promise.all([
      call('experiments.update', { project, experiment, fields: { notes: 'Kept' } }),
      start('a'),
      call('projects.rename', { project, name: 'Renamed' }),
      workbench.answer('experiments.create', { project, fields: {} }).then((reply) => JSON.parse(reply).value.id),
    ]);
    await turn();
    expect(await call('settings.update', { theme: 'dark' })).toMatchObject({ theme: 'dark' });
    release();
    expect(await waiting).toMatchObject([null, 1, { name: 'Renamed' }, 2]);
    expect(await call('experiments.list', { project })).toMatchObject([{ runs: 1 }, { runs: 0 }]);
    expect((await call('experiments.get', { project, experiment })).notes).toBe('Kept');
  });

  test('a project of an older format opens once it is free, after one dialog', async () => {
    const chosen: string[] = [];
    const chooseProject = async (folder: string) => (chosen.push(folder), join(folder, 'Old.summands'));
    const dialogs = { chooseProject, chooseNewProject: async () => null, confirmReplacing: async () => false };
    const { call, folder } = await startApplication({ ...manualWorkers(), dialogs });
    const path = join(folder, 'projects/Old.summands');
    copyFileSync(join(import.meta.dirname, 'fixtures/format-1.summands'), path);
    const release = lock(path, kind);
    const opening = call('projects.open', {});
    await turn();
    release();
    expect(await opening).toMatchObject({ name: 'Old' });
    expect(chosen).toHaveLength(1);
  });

  test('clearing the cache waits, and does not pretend', async () => {
    const { call, workbench } = await startApplication(manualWorkers());
    const cache = new Cache(workbench.preferences.cachePath, 1);
    cache.set('result', 'key', 'value');
    const release = lock(workbench.preferences.cachePath, kind);
    const clearing = call('cache.clear', {});
    await turn();
    release();
    await clearing;
    expect(cache.get('result', 'key')).toBeUndefined();
  });
});
