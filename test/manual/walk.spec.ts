/** Follows the tutorial and the worked examples in the built application, and takes the manual's pictures on the way. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { packagePath } from '../../main/layout.ts';
import { packageSetup } from '../../scripts/macaulay2/setup.ts';
import { expect, test } from '../e2e/fixtures.ts';
import { cli } from '../e2e/hosts.ts';
import type { Workbench } from '../e2e/workbench.ts';
import { docs } from './pages.ts';

const fencesOf = (name: string, ...languages: string[]) =>
  docs
    .find(({ path }) => path === `docs/${name}.md`)!
    .examples.filter(({ language }) => languages.includes(language))
    .map(({ code }) => code.trim());
const scriptsOf = (name: string) => fencesOf(name, 'm2', 'session');

/** Saves the window, or only what is beside the sidebar, with `top` scrolled to just under the title. */
async function picture(app: Workbench, name: string, { top, whole }: { top?: Locator; whole?: boolean } = {}) {
  await expect(app.page.locator('.math:empty')).toHaveCount(0);
  await app.saved();
  await top?.evaluate((element) => {
    const page = document.querySelector('.page')!;
    page.scrollBy(0, element.getBoundingClientRect().top - page.getBoundingClientRect().top - 8);
  });
  await app.page.mouse.move(0, 400);
  await app.look(name);
  const clip = whole ? undefined : { ...(await app.page.getByRole('main').boundingBox())!, scale: 1 };
  const browser = await app.page.context().newCDPSession(app.page);
  const { data } = await browser.send('Page.captureScreenshot', { format: 'webp', quality: 85, clip });
  writeFileSync(packagePath(`docs/images/${name}.webp`), data, 'base64');
}

async function enterLast(app: Workbench, count: number, script: string) {
  for (const statement of script.split('\n').slice(-count)) {
    await app.page.keyboard.insertText(statement);
    await app.page.keyboard.press('Shift+Enter');
  }
}

const tabs = (app: Workbench) => app.page.getByRole('tablist', { name: 'Experiment' });

const classes = (app: Workbench) => app.rows('Classes of summands');

/** Reads the page of a worked example, and then opens it from the gallery. */
async function begin(app: Workbench, title: string, name: string) {
  await app.button(`Read the steps of ${title}`).click();
  await app.look(`${name}-0-page`, app.page.getByRole('heading', { level: 1 }));
  await app.button('Gallery').click();
  await app.button(title).click();
}

test('the tutorial', async ({ app }) => {
  const [cubic, larger, session, matrix, singularity] = scriptsOf('tutorial');
  await app.look('tutorial-0-gallery');
  await app.button('the tutorial').click();
  await app.look('tutorial-0-page', app.page.getByRole('img', { name: 'A notebook' }));
  await app.newExperiment('The Fermat cubic');
  await app.look('tutorial-1-new');
  await app.button('Write the script').click();
  await app.expectScript(cubic.replace('x,y,z', 'x, y, z'));
  await app.run(cubic);
  await app.expectFormula('F_* O_X = O_X + M_1 + M_2 + M_3');
  await expect(app.page.getByText('a field of degree 2')).toBeVisible();
  await picture(app, 'workbench', { whole: true });
  for (const name of ['Cohomology', 'Proof']) {
    await app.tab(name);
    await app.look(`tutorial-1-${name.toLowerCase()}`);
  }
  await app.page.getByLabel('Name of this summand').fill('E');
  await app.page.keyboard.press('Enter');
  await app.expectFormula('F_* O_X = O_X + E + M_2 + M_3');
  await app.tab('Presentation');
  await app.look('tutorial-1-named');

  await app.run(larger);
  await expect(classes(app)).toHaveCount(7);
  await app.tab('Invariants');
  await app.button('Compute invariants').click();
  await expect(app.page.getByText('Hilbert series', { exact: true })).toBeVisible();
  await app.look('tutorial-2-larger');

  await app.tab('Notes');
  await app.page.getByRole('textbox', { name: 'Notes' }).fill('$E$ splits over $\\mathbb{F}_{49}$.');
  await app.look('tutorial-3-notes');
  await app.tab('History');
  await app.rows('Runs').last().click();
  await app.look('tutorial-3-history');
  await app.button('Compare').click();
  await expect(app.page.getByText('Run 2 beside run 1')).toBeVisible();
  await expect(app.page.getByRole('grid')).toHaveCount(2);
  await app.look('tutorial-3-compared');
  await app.button('Stop comparing').click();
  await app.rows('Runs').last().click();
  await app.button('Open').click();
  await app.expectFormula('F_* O_X = O_X + E + M_2 + M_3');
  await app.look('tutorial-3-opened');
  await app.tab('History');
  await app.button('Restore its script').click();
  await app.expectScript(cubic);
  await app.look('tutorial-3-restored');
  await app.button('Dismiss').click();
  await app.button('Run').first().click();
  await app.expectFormula('F_* O_X = O_X + E + M_2 + M_3');
  await classes(app).nth(1).click();
  await app.button('Continue with this').click();
  await expect(app.output(4)).toBeVisible();
  await app.look('tutorial-3-continued');
  await enterLast(app, 2, session);
  await app.expectScript(`${session}\n`);
  await expect(app.output(6).getByRole('row')).toHaveText([/rank 1/, /rank 2/]);
  await picture(app, 'notebook', { top: app.editor.locator('.cm-line').nth(2) });

  await app.newExperiment('A circulant');
  await app.run(matrix);
  await app.button('Compute P and Q').click();
  await expect(app.button('Compute P and Q')).toBeHidden();
  await expect(app.page.getByRole('math', { name: /^Q =/ })).toBeInViewport({ ratio: 1 });
  await app.look('tutorial-4-matrix');
  await app.run(matrix.replace('coker', 'cokr'));
  await expect(app.page.getByText('Did you mean coker?').first()).toBeVisible();
  await expect(app.editor.locator('.cm-lintRange-error')).toHaveText('cokr');
  await app.look('tutorial-4-misspelt');

  await app.newExperiment('A double point');
  await app.run(singularity);
  await expect(classes(app)).toHaveCount(4);
  await app.look('tutorial-5-singularity');

  await app.button('Copy as LaTeX').first().click();
  await expect(app.page.getByText(/^Copied/)).toBeVisible();
  await app.button('Export').click();
  await app.look('tutorial-6-export');
  await app.page.keyboard.press('Escape');
  expect(await app.savedText(() => app.menu('Export', 'Save a LaTeX document'))).toContain('coker');
  const input = await app.savedText(() => app.menu('Export', 'Save with the maps, to verify'));
  expect(execFileSync(process.execPath, [cli, 'verify', '-'], { input, encoding: 'utf8' })).toMatch(/^Verified\./);
});

test('F_7 against F_49', async ({ app }) => {
  const [cubic, session, primes] = scriptsOf('example-fields');
  await begin(app, 'F_7 against F_49', 'fields');
  await app.expectScript(cubic);
  await app.expectFormula('F_* O_X = O_X + M_1 + M_2 + M_3');
  await app.tab('Fields');
  await app.button('Compare').click();
  await expect(app.button('Add this field')).toBeVisible();
  await app.look('fields-1-forecast');
  await app.button('Add this field').click();
  await expect(app.page.getByText('conjugate pair')).toHaveCount(6);
  await picture(app, 'fields');
  await app.page.getByRole('region', { name: 'ZZ/7 to GF(7,2)' }).getByRole('button').last().click();
  await expect(app.page.getByRole('region', { name: 'The selected class' }).getByRole('math').last()).toBeInViewport();
  await app.look('fields-1-presentation');

  await app.tab('Result');
  await app.button('Continue with this').click();
  await expect(app.output(4)).toBeVisible();
  await enterLast(app, 3, session);
  await app.expectScript(`${session}\n`);
  await expect(app.output(7)).toHaveText('true');
  await expect(app.output(5).locator('.formula')).toHaveAttribute('aria-label', 'E = N_1 + N_2');
  await expect(app.output(7)).toBeInViewport();
  await app.look('fields-2-session');
  await app.tab('Fields');
  await expect(app.page.getByText('conjugate pair')).toHaveCount(6);
  await app.look('fields-3-names');

  await app.newExperiment('The cubic at other primes');
  await app.type(primes);
  await app.tab('Sweep');
  await app.page.getByLabel('Values of p').fill('primes 5..19');
  await app.button('Sweep').click();
  await expect(app.page.getByText('6 of 6 cells done.')).toBeVisible();
  await picture(app, 'sweep', { top: tabs(app) });
});

test('finite F-representation type', async ({ app }) => {
  await begin(app, 'Finite F-representation type', 'iterates');
  await expect(classes(app)).toHaveCount(6);
  await classes(app).nth(1).click();
  await app.look('iterates-1-ideal');
  await classes(app).nth(4).click();
  await app.page.getByLabel('Name of this summand').fill('E');
  await app.page.keyboard.press('Enter');
  await app.expectFormula('F_* R = R^2 + M_1 + M_2 + M_3 + E + E(-1)');
  await app.look('iterates-1-result');
  await app.tab('Iterates');
  await app.button('Follow the iterates').click();
  await app.page.getByLabel('Also show').fill('10');
  await expect(app.page.getByRole('table', { name: 'Multiplicities' })).toContainText('435848051');
  await app.page.getByLabel('Also show').blur();
  await picture(app, 'iterates');
  await picture(app, 'graph', { top: app.page.getByText('Graph of the classes') });
  await app.button('E in the graph').click();
  await expect(app.page.locator('.graph g:not(.faint) > .edge')).toHaveCount(5);
  await app.look('iterates-2-selected');

  await app.newExperiment('The Fermat cubic');
  await app.type(scriptsOf('example-fields')[0]);
  await app.tab('Iterates');
  await app.button('Follow the iterates').click();
  await expect(app.page.getByText('Nothing is claimed about later iterates.')).toBeVisible();
  await app.look('iterates-2-open');
});

test('syzygies over an Artinian ring', async ({ app }) => {
  const [, closing, seventh] = scriptsOf('example-syzygies');
  await begin(app, 'Syzygies over an Artinian ring', 'syzygies');
  await expect(app.output(5)).toBeVisible();
  await picture(app, 'syzygies');
  await app.editor.press('ControlOrMeta+End');
  await app.page.keyboard.press('Enter');
  await enterLast(app, 2, closing);
  const sums = app.output(7).locator('.formula');
  await expect(sums).toHaveCount(3);
  await expect(sums.nth(1)).toHaveAttribute('aria-label', /= k\(-\d+\) \+ M_1\(-\d+\)$/);
  await picture(app, 'closing');
  const document = await app.savedText(() => app.menu('Export the session', 'Save a LaTeX document'));
  expect(document).toContain('syzygy');
  await app.newExperiment('The seventh syzygy');
  await app.run(seventh);
  await expect(app.output(3)).toContainText('{12, 30, 31}');
  await app.look('syzygies-1-seventh');
});

test('a bundle from Macaulay2', async ({ app }) => {
  const { projects, data } = app.folders;
  writeFileSync(join(data, 'bundle.m2'), [packageSetup(data), ...fencesOf('example-bundle', 'macaulay2')].join('\n'));
  execFileSync('M2', ['--script', join(data, 'bundle.m2')], {
    cwd: projects,
    env: { ...process.env, SUMMANDS_DATA: data },
  });
  await app.menu(/^Project:/, 'Open project');
  await app.look('bundle-1-open');
  await app.page.getByRole('dialog').getByRole('button', { name: 'bundles' }).click();
  await expect(classes(app)).toHaveCount(1);
  await app.look('bundle-2-saved');

  await app.button('Gallery').click();
  await begin(app, 'A bundle from Macaulay2', 'bundle');
  const [square] = scriptsOf('example-bundle');
  await app.expectScript(square);
  await app.tab('Invariants');
  await app.button('Compute invariants').click();
  await expect(app.page.getByText('Hilbert series', { exact: true })).toBeVisible();
  await picture(app, 'bundle');
  await app.run(square.replace('ZZ/2', 'ZZ/3'));
  await app.expectFormula('F = O_X + M_1');
  await app.look('bundle-3-odd');
});

test('a persistence module', async ({ app }) => {
  await begin(app, 'A persistence module', 'persistence');
  await expect(classes(app)).toHaveCount(2);
  await app.look('persistence-1-result');
  await classes(app).first().click();
  await picture(app, 'persistence', { top: tabs(app) });

  await app.drop('circle.firep', readFileSync(packagePath('examples/persistence/noisy-circle.firep')));
  await expect(app.page.getByLabel('Title')).toHaveValue('circle');
  await app.button('Run').first().click();
  const supports = app.page.getByRole('img', { name: 'Supports' });
  const { width, height } = (await supports.boundingBox())!;
  await supports.click({ position: { x: 0.36 * width, y: 0.13 * height } });
  await expect(app.page.getByText('The dimension here is 2')).toBeVisible();
  await app.look('persistence-1-clicked');
  await app.page.getByLabel('Show the intervals').uncheck();
  await expect(classes(app)).toHaveCount(0);
  await expect(app.page.getByText('Every summand is an interval.')).toBeVisible();
  await app.look('persistence-1-no-intervals');
  expect(await app.savedText(() => app.button('Save as scc2020').click())).toMatch(/^scc2020/);

  await app.button('Gallery').click();
  await app.button('Four subspaces').click();
  await expect(classes(app)).toHaveCount(1);
  await app.look('persistence-2-subspaces');
  await app.tab('Fields');
  await app.button('Compare').click();
  await app.button('Add this field').click();
  await expect(app.page.getByText('conjugate pair')).toHaveCount(2);
  await app.look('persistence-2-fields');
});
