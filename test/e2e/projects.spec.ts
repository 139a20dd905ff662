import Database from 'better-sqlite3';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.ts';
import { cli } from './hosts.ts';
import { scripts } from './workbench.ts';

const projectFiles = (folder: string) => readdirSync(folder).filter((name) => name.endsWith('.summands'));

test('a newer project file is refused with the cause, and left as it is', async ({ app }) => {
  await app.newExperiment('From the future');
  await app.stop();
  const path = join(app.folders.projects, projectFiles(app.folders.projects)[0]);
  const database = new Database(path);
  database.pragma('user_version = 999');
  database.close();
  const before = readFileSync(path);

  await app.start();
  await expect(app.page.getByRole('alert')).toContainText(/newer/);
  await app.expectAccessible();
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('the window follows the command line as it writes to the open project', async ({ app }) => {
  const project = join(app.folders.projects, projectFiles(app.folders.projects)[0]);
  const file = join(app.folders.projects, 'plane.m2');
  const decompose = (p: number) => {
    writeFileSync(file, scripts.plane(p));
    const env = { ...process.env, SUMMANDS_DATA: app.folders.data };
    execFileSync(process.execPath, [cli, 'decompose', file, '--project', project], { env });
  };
  decompose(2);
  await app.experiments.click();
  await app.expectFormula('F_* O_X = O_X + O_X(-1)^3');
  decompose(3);
  await app.expectFormula('F_* O_X = O_X + O_X(-1)^7 + O_X(-2)');
  await app.expectScript(scripts.plane(3));
});

test('experiments are duplicated, moved, found, deleted and brought back', async ({ app }) => {
  await app.newExperiment('Alpha');
  await app.page.getByLabel('Add a tag').fill('toric');
  await app.page.keyboard.press('Enter');
  await app.menu('Experiment actions', 'Duplicate');
  await expect(app.experiments).toHaveCount(2);
  await app.page.getByLabel('Title').fill('Beta');
  await expect(app.experiments).toHaveText(['Alpha', 'Beta']);
  await app.button(/^Beta/).press('Alt+ArrowUp');
  await expect(app.experiments).toHaveText(['Beta', 'Alpha']);
  await app.button(/^Beta/).dragTo(app.button(/^Alpha/));
  await expect(app.experiments).toHaveText(['Alpha', 'Beta']);

  await app.page.keyboard.press('ControlOrMeta+k');
  await app.page.keyboard.type('toric alp');
  await expect(app.experiments).toHaveText(['Alpha']);
  await app.page.getByRole('searchbox').clear();
  await expect(app.experiments).toHaveCount(2);

  await app.menu('Experiment actions', 'Delete');
  await expect(app.experiments).toHaveText(['Alpha']);
  await app.button('Undo').click();
  await expect(app.experiments).toHaveText(['Alpha', 'Beta']);
});

test('a project is renamed, copied and opened again', async ({ app, host }) => {
  test.skip(host === 'electron', "The desktop asks in the system's dialogs.");
  const name = async (item: string, text: string) => {
    await app.menu(/^Project:/, item);
    await app.page.getByRole('dialog').getByLabel('Name').fill(text);
    await app.page.keyboard.press('Enter');
    await expect(app.page.getByRole('dialog')).toBeHidden();
  };
  await app.newExperiment('Kept');
  await name('Rename', 'Thesis');
  await name('Save a copy', 'For the referee');
  await name('New project', 'Scratch');
  await expect(app.experiments).toHaveCount(0);
  expect(projectFiles(app.folders.projects).sort()).toEqual([
    'For the referee.summands',
    'Scratch.summands',
    'Thesis.summands',
  ]);
  await app.menu(/^Project:/, 'Open project');
  await app.expectAccessible();
  await app.page.getByRole('dialog').getByText('For the referee').click();
  await expect(app.experiments).toHaveText(['Kept']);
});

test("users' text stays text", async ({ app }) => {
  const markup = "<img src=x onerror=alert(1)>'); DROP TABLE runs; -- \\input{x} $(id) ../../a";
  const commands = ['\\href{#a}{b}', '\\require{html}', '\\mmlToken{mi}[href="#a"]{b}', '\\def\\a{\\a}\\a', '\\ref{a}'];
  await app.newExperiment(markup);
  await app.page.getByLabel('Add a tag').fill(markup);
  await app.tab('Notes');
  await app.page
    .getByRole('textbox', { name: 'Notes' })
    .fill(`<b>bold</b> $x^2$ ${commands.map((tex) => `$${tex}$`).join(' ')}`);
  await app.saved();

  await app.restart();
  await app.tab('Notes');
  await expect(app.experiments).toHaveText([markup]);
  await expect(app.page.getByRole('group', { name: 'Tags' })).toHaveText(markup);
  const notes = app.page.getByRole('region', { name: 'Typeset notes' });
  await expect(notes).toHaveText(`<b>bold</b> ${commands.join(' ')}`);
  await expect(notes.locator('svg')).toHaveCount(1);
  await expect(app.page.locator('img[src], a, b')).toHaveCount(0);
  const latex = await app.savedText(() => app.menu(/^Project:/, 'Export as LaTeX'));
  expect(latex).toContain('DROP TABLE');
  expect(latex).not.toContain('\\input{x}');
});
