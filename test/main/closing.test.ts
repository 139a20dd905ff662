import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Desktop } from '../../main/electron/desktop.ts';
import { app, system } from './support/electron-mock.ts';
import { lock } from './support/lock.ts';
import { inputOf } from './support/samples.ts';
import { scratch } from './support/scratch.ts';

vi.mock('electron', () => import('./support/electron-mock.ts'));

const soon = { timeout: 10_000 };

/** The desktop with a page that holds so many edits which it cannot save, or that has hung. */
async function startDesktop(platform: string, unsavedEdits: number | 'hung' = 0) {
  const folder = scratch();
  vi.stubEnv('SUMMANDS_DATA', join(folder, 'data')).stubEnv('SUMMANDS_PROJECTS', folder);
  const stub = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform as NodeJS.Platform);
  const call = async (name: string, input: object) =>
    JSON.parse(await system.handlers['summands:call']({ senderFrame: { url: 'summands://app/' } }, name, input)).value;
  Object.assign(system, { windows: [], hasQuit: false, questions: [], button: 0 });
  system.onEvent = ({ type }) =>
    type === 'closing' && unsavedEdits !== 'hung' && call('app.unsavedEdits', { experiments: unsavedEdits });
  app.reset();
  const desktop = new Desktop();
  onTestFinished(() => (desktop.close(), stub.mockRestore()));
  desktop.show();
  const { id: project, path } = (await call('app.start', {})).project;
  const experiment = (await call('experiments.create', { project, fields: {} })).id;
  const run = () => call('runs.start', { project, experiment, input: inputOf('a') });
  return { window: system.windows[0], call, run, project, path };
}

test('with nothing to lose the window closes without a question', async () => {
  (await startDesktop('linux')).window.close();
  await expect.poll(() => system.windows, soon).toEqual([]);
  expect(system.questions).toEqual([]);
});

test('unsaved edits, unsaved results and running jobs keep the window open, until the user gives them up', async () => {
  const { window, run, call, project, path } = await startDesktop('linux', 2);
  const [cancelled] = [await run(), await run()];
  window.close();
  await expect.poll(() => system.questions, soon).toEqual([expect.stringMatching(/2 experiments.*\n2 runs will be/)]);
  expect(system.windows).toHaveLength(1);

  lock(path, 'read');
  await call('runs.cancel', { project, run: cancelled.id });
  system.button = 1;
  window.close();
  window.close();
  await expect.poll(() => system.hasQuit, soon).toBe(true);
  expect(system.questions.slice(1)).toEqual([expect.stringMatching(/1 finished run could not be saved.\n1 run will/)]);
});

test('a page that does not answer is asked about', async () => {
  (await startDesktop('win32', 'hung')).window.close();
  await expect.poll(() => system.questions, soon).toEqual([expect.stringMatching(/does not answer/)]);
});

test('on macOS jobs outlive the window, and quitting asks about them', async () => {
  const { window, run } = await startDesktop('darwin');
  await run();
  window.close();
  await expect.poll(() => system.windows, soon).toEqual([]);
  expect(system.questions).toEqual([]);
  app.quit();
  await expect.poll(() => system.questions, soon).toEqual([expect.stringMatching(/1 run will be interrupted/)]);
  expect(system.hasQuit).toBe(false);
  system.button = 1;
  app.quit();
  await expect.poll(() => system.hasQuit, soon).toBe(true);
});
