import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { decompose, type ModuleResult } from '../../engine/index.ts';
import { ProjectStore } from '../../main/store/project.ts';
import { doneWith, inputOf } from '../main/support/samples.ts';
import { expect, test } from './fixtures.ts';
import { scripts } from './workbench.ts';

const markup = '<img src=x onerror=alert(1)>';
const link = '\\href{#a}{b}';

/** A project with an interrupted run, a result that is none, and a result whose texts have been tampered with. */
function writeForgery(path: string): void {
  const { witness, ...result } = decompose(scripts.elliptic, { witness: true }) as ModuleResult;
  result.notes = [markup];
  result.field = link;
  result.summands[1].presentation[0][0] = link;
  result.summands[1].status = 'undecided';
  result.summands[1].reason = markup;
  const store = new ProjectStore(path, 'create');
  store.runs.begin(store.experimentFor('Waiting', inputOf(scripts.slow)), inputOf(scripts.slow));
  store.append('Malformed', inputOf(''), doneWith({ setting: 'constructor', summands: markup }));
  store.append('Forged', inputOf(scripts.elliptic), doneWith(result, witness));
  store.file.close();
}

test("a stranger's project runs nothing, shows its text as text, and fails a new verification", async ({ app }) => {
  await app.stop();
  const path = join(app.folders.projects, readdirSync(app.folders.projects)[0]);
  rmSync(path);
  writeForgery(path);
  const before = readFileSync(path);
  await app.start();

  await app.button(/^Waiting/).click();
  await expect(app.button('Resume')).toBeVisible();
  await app.button(/^Malformed/).click();
  await expect(app.page.getByRole('alert')).toContainText('The run cannot be read');
  await app.button(/^Forged/).click();
  await app.expectFormula(/M_3$/);
  await expect(app.page.getByRole('region', { name: 'Decomposition' })).toContainText(markup);
  await expect(app.page.getByRole('region', { name: 'Selected summand' })).toContainText(markup);
  await expect(app.page.locator('.math:empty')).toHaveCount(0);
  await expect(app.page.locator('img[src], a')).toHaveCount(0);
  await expect(app.button(/^Jobs/)).toHaveText(/1 interrupted/);
  expect(readdirSync(app.folders.data)).not.toContain('cache.sqlite');

  await app.button('Verify again').click();
  await expect(app.page.getByText('Not verified:')).toBeVisible();
  expect(readFileSync(path).equals(before)).toBe(true);
});
