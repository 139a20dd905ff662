import Database from 'better-sqlite3';
import { strFromU8, unzipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ProjectStore } from '../../main/store/project.ts';
import { expect, test } from './fixtures.ts';
import { cli } from './hosts.ts';
import { scripts, type Workbench } from './workbench.ts';

const projectOf = (app: Workbench) => join(app.folders.projects, 'My experiments.summands');

test('an export is one archive, with every file that the document cites', async ({ app }) => {
  const script = `${'-- A script too long for the page.\n'.repeat(70)}${scripts.plane(2)}`;
  const outcome = execFileSync(process.execPath, [cli, 'decompose', '-', '--json'], { input: script }).toString();
  const ending = { outcome, witness: null, digest: null, seconds: 1, timings: {}, peakMemory: 0 };
  const store = new ProjectStore(projectOf(app), 'write');
  for (let index = 0; index < 13; index++) {
    store.append(`Plane ${index}`, { kind: 'decomposition', script, options: {} }, { status: 'done', ...ending });
  }
  store.file.close();
  await expect(app.experiments).toHaveCount(13);

  const files = unzipSync(await app.session.saved(() => app.menu(/^Project:/, 'Export as LaTeX')));
  const cited = strFromU8(files['my-experiments/my-experiments.tex'])
    .replaceAll('\\allowbreak{}', '')
    .match(/summands-input-\d+\.txt/g)!;
  expect(cited.map((name) => strFromU8(files[`my-experiments/${name}`]))).toEqual(Array(13).fill(script));

  const output = join(app.folders.data, 'paper.zip');
  execFileSync(process.execPath, [cli, 'export', projectOf(app), '--output', output]);
  expect(Object.keys(unzipSync(readFileSync(output)))).toHaveLength(14);
});

test('a locked project can be read and edited, its run is cancelled, and all is saved afterwards', async ({ app }) => {
  await app.newExperiment('Other');
  await app.newExperiment('Slow');
  await app.run(scripts.slow);
  await app.workerId();
  await app.saved();
  const other = new Database(projectOf(app)).exec('BEGIN; SELECT count(*) FROM runs');
  await app.page.getByLabel('Title').fill('Edited');
  await expect(app.page.getByText('Waiting for another program')).toBeVisible();
  await app.button('Cancel').click();
  await expect(app.page.getByText('The run is saved as soon as')).toBeVisible();
  await app.look('locked');
  await app.button(/^Other/).click();
  await expect(app.page.getByLabel('Title')).toHaveValue('Other');
  other.exec('COMMIT');
  await expect(app.experiments).toHaveText(['Other', 'Edited']);
  await expect.poll(() => other.prepare('SELECT status FROM runs').pluck().all()).toEqual(['cancelled']);
  other.close();
});

test('a deleted experiment is restored, or removed for good', async ({ app }) => {
  for (const title of ['Wanted', 'Referee report']) {
    await app.newExperiment(title);
    await app.menu('Experiment actions', 'Delete');
    await expect(app.experiments).toHaveCount(0);
  }
  await app.button('Remove for good…').last().click();
  const row = (title: string) => app.page.getByRole('listitem').filter({ hasText: title });
  await row('Referee report').getByRole('button', { name: 'Remove…' }).click();
  await app.expectAccessible();
  await app.look('deleted');
  await app.button('Remove for good').click();
  await row('Wanted').getByRole('button', { name: 'Restore' }).click();
  await expect(app.page.getByText('holds no deleted experiments')).toBeVisible();
  await app.button('Close').click();
  await expect(app.experiments).toHaveText(['Wanted']);
  expect(readFileSync(projectOf(app)).includes('Referee')).toBe(false);
});
