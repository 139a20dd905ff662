import { existsSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ProjectStore } from '../../main/store/project.ts';
import { manualWorkers, patience, startApplication } from './support/application.ts';
import { doneWith, hostileTexts, inputOf } from './support/samples.ts';
import { scratch } from './support/scratch.ts';

const { startWorker } = manualWorkers();

describe('projects', () => {
  test('new, rename and copy; the last one used opens at the next start', async () => {
    const { call, folder, workbench } = await startApplication({ startWorker });
    const { id: project, path } = (await call('projects.create', { name: '50% of F_7 & co #1' }))!;
    await call('experiments.create', { project, fields: { title: 'Kept' } });
    const copy = await call('projects.saveCopy', { project, name: 'Copy' });
    expect(await call('projects.rename', { project, name: 'Curves' })).toMatchObject({ id: project, name: 'Curves' });
    await call('experiments.create', { project, fields: { title: 'Later' } });
    await call('settings.update', { theme: 'dark' });
    expect(existsSync(path)).toBe(false);
    expect(new ProjectStore(copy!, 'read').experiments.list()).toMatchObject([{ title: 'Kept' }]);
    workbench.close();

    const again = await startApplication({ startWorker }, folder);
    expect(await again.call('app.start', {})).toMatchObject({
      project: { name: 'Curves' },
      settings: { theme: 'dark' },
    });
    expect((await again.call('projects.list', {})).map(({ name }) => name)).toEqual([
      'Curves',
      'My experiments',
      'Copy',
    ]);
    expect(await again.call('experiments.list', { project: again.project })).toHaveLength(2);
  });

  test('no project is written over', async () => {
    const { call, project } = await startApplication({ startWorker });
    await call('projects.create', { name: 'Other' });
    await expect(call('projects.create', { name: 'Other' })).rejects.toThrow(/already exists/);
    await expect(call('projects.rename', { project, name: 'Other' })).rejects.toThrow(/already exists/);
    await expect(call('projects.saveCopy', { project, name: 'Other' })).rejects.toThrow(/already exists/);
  });

  test('without dialogs nothing outside the folder is reached', async () => {
    const { call, project, folder } = await startApplication({ startWorker });
    const outside = join(folder, 'outside.summands');
    new ProjectStore(outside, 'create').file.close();
    symlinkSync(outside, join(folder, 'projects/link.summands'));
    for (const path of [outside, `${folder}/projects/../outside.summands`, join(folder, 'projects/link.summands')]) {
      await expect(call('projects.open', { path })).rejects.toThrow(/not among the projects/);
    }
    for (const name of ['../out', 'a/b', 'a\\b', '..', ' ', 'NUL', 'a\0b', 'x'.repeat(300)]) {
      await expect(call('projects.create', { name })).rejects.toThrow(/name of its file/);
      await expect(call('projects.rename', { project, name })).rejects.toThrow(/name of its file/);
      await expect(call('projects.saveCopy', { project, name })).rejects.toThrow(/name of its file/);
    }
    symlinkSync(join(folder, 'absent'), join(folder, 'projects/dangling.summands'));
    await expect(call('projects.create', { name: 'dangling' })).rejects.toThrow(/already exists/);
  });

  test('with dialogs the user chooses the place', async () => {
    const elsewhere = join(scratch(), 'Thesis');
    const dialogs = {
      chooseNewProject: async () => elsewhere,
      chooseProject: async () => null,
      confirmReplacing: async () => false,
    };
    const { call } = await startApplication({ startWorker, dialogs });
    const created = await call('projects.create', { name: 'Untitled' });
    expect(created?.path).toBe(`${elsewhere}.summands`);
    expect(await call('projects.open', { path: created?.path })).toEqual(created);
    expect(await call('projects.open', {})).toBeNull();
  });

  test('a file that the user agreed to replace is replaced, and no other', async () => {
    const other = join(scratch(), 'Other.summands');
    const answers = { path: other, replace: false };
    const dialogs = {
      chooseProject: async () => null,
      chooseNewProject: async () => answers.path,
      confirmReplacing: async () => answers.replace,
    };
    const { call, project, path, start } = await startApplication({ startWorker, dialogs });
    const titles = (file: string) => new ProjectStore(file, 'read').experiments.list().map(({ title }) => title);
    new ProjectStore(other, 'create').experiments.create({ title: 'Former' });
    expect(await call('projects.saveCopy', { project, name: 'Copy' })).toBe(other);
    expect(titles(other)).toEqual(['First']);

    // The dialog knows nothing of the extension that is added.
    answers.path = other.replace('.summands', '');
    expect(await call('projects.create', { name: 'New' })).toBeNull();
    expect(titles(other)).toEqual(['First']);
    answers.replace = true;
    const created = (await call('projects.create', { name: 'New' }))!;
    expect([created.path, titles(other)]).toEqual([other, []]);
    await call('projects.saveCopy', { project, name: 'Copy' });
    await expect(call('experiments.list', { project: created.id })).rejects.toThrow(/no longer open/);

    answers.path = path;
    await start('a');
    expect(await call('projects.saveCopy', { project, name: 'Itself' })).toBe(path);
    await expect(call('projects.create', { name: 'New' })).rejects.toThrow(/has runs that are going on/);
    expect(titles(path)).toEqual(['First']);
  });

  test('a last project that cannot be opened is reported at the start', async () => {
    const { call, path } = await startApplication({ startWorker });
    writeFileSync(path, 'something else');
    expect(await call('app.start', {})).toMatchObject({
      project: null,
      problem: expect.stringMatching(/not a Summands/),
    });
  });

  test('an edit to a project that was deleted is not reported as saved', async () => {
    const { call, path, project, experiment } = await startApplication({ startWorker });
    rmSync(path);
    await expect(call('experiments.update', { project, experiment, fields: { notes: 'x' } })).rejects.toThrow(
      /deleted/,
    );
  });

  test("another process's run is noticed", async () => {
    const { call, path, project, experiment, events } = await startApplication({ startWorker });
    new ProjectStore(path, 'write').append('First', inputOf('x'), doneWith({}));
    await expect.poll(() => events, patience).toContainEqual({ type: 'project.changed', project });
    expect((await call('runs.list', { project, experiment })).total).toBe(1);
  });
});

describe('experiments', () => {
  test('duplicate, reorder, search, delete and undo', async () => {
    const { call, project, experiment } = await startApplication({ startWorker });
    const titles = async (search?: string) =>
      (await call('experiments.list', { project, search })).map(({ title }) => title);
    const second = await call('experiments.create', {
      project,
      fields: { title: 'Second', notes: 'After Gröbner', tags: ['ring'] },
    });
    const copy = await call('experiments.duplicate', { project, experiment });
    expect(await titles()).toEqual(['First', 'First (copy)', 'Second']);
    await call('experiments.move', { project, experiment: second.id, before: copy.id });
    await call('experiments.move', { project, experiment, before: null });
    expect(await titles()).toEqual(['Second', 'First (copy)', 'First']);
    expect([await titles('GROBNER ring'), await titles('first ring'), await titles('%')]).toEqual([['Second'], [], []]);
    await call('experiments.delete', { project, experiment: copy.id });
    expect(await titles()).toEqual(['Second', 'First']);
    await call('experiments.restore', { project, experiment: copy.id });
    expect(await titles()).toEqual(['Second', 'First (copy)', 'First']);
  });

  test.each(hostileTexts)('text stays text: %s', async (text) => {
    const { call, project, experiment } = await startApplication({ startWorker });
    const fields = { title: text, notes: text, tags: [text], script: text, summandNames: { [text]: text } };
    await call('experiments.update', { project, experiment, fields });
    expect(await call('experiments.get', { project, experiment })).toMatchObject(fields);
    expect(await call('experiments.list', { project, search: text })).toHaveLength(1);
  });

  test('every call is validated', async () => {
    const { workbench, project } = await startApplication({ startWorker });
    const error = async (name: unknown, input: unknown) => JSON.parse(await workbench.answer(name, input)).error;
    expect(await error('constructor', {})).toMatch(/no such call/);
    expect(await error('experiments.get', { project, experiment: '1' })).toMatch(/expected number/);
    expect(await error('experiments.get', { project, experiment: 99 })).toMatch(/no experiment 99/);
    expect(await error('experiments.list', { project: 'stale' })).toMatch(/no longer open/);
    expect(await error('settings.update', { workers: 0 })).toMatch(/workers/);
  });
});
