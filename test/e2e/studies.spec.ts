import { unzipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { archiveOf } from '../../main/api/archive.ts';
import { expect, test } from './fixtures.ts';
import { cli } from './hosts.ts';
import { scripts, type Workbench } from './workbench.ts';

const exported = (app: Workbench, item: string) => app.savedText(() => app.menu('Export', item));

test('F_7 stands beside F_49, survives a restart and is exported', async ({ app }) => {
  async function expectComparison() {
    const tower = app.page.getByRole('region', { name: 'ZZ/7 to GF(7,2)' });
    await expect(tower.getByRole('button')).toHaveCount(4 + 7);
    await expect(tower.getByText('conjugate pair')).toHaveCount(6);
    await expect(tower.locator('path.split')).toHaveCount(7);
  }

  await app.newExperiment('50% of <b>F_7</b>');
  await app.type(scripts.elliptic);
  await app.tab('Fields');
  await app.button('Compare').click();
  await app.button('Add this field').click();
  await expectComparison();
  await app.page.getByRole('region', { name: 'ZZ/7 to GF(7,2)' }).getByRole('button').last().click();
  const definition = app.page.getByRole('region', { name: 'The selected class' }).getByRole('math').last();
  await expect(definition).toHaveAttribute('aria-label', /\{49\} = .*\[a\]/);
  await expect(app.page.getByRole('form', { name: 'Script form' })).toBeHidden();
  await app.expectAccessible();

  await app.restart();
  await app.tab('Fields');
  await expectComparison();
  await expect(app.page.getByLabel('Other fields')).toHaveValue('GF(7,2)');
  const document = await exported(app, 'Save a LaTeX document');
  expect(document).toContain('50\\% of \\textless{}b');
  expect(document).toMatch(/\\mathbb\{F\}_\{49\}[^]*2 conjugates[^]*\\end\{document\}/);
});

test('a table of iterates closes, survives a restart and is exported', async ({ app }) => {
  const freeRow = () =>
    app.page.getByRole('table', { name: 'Multiplicities' }).locator('tbody tr').first().locator('.count');

  await app.newExperiment('A double point');
  await app.type('R = ZZ/5[x,y,z, Degrees => {3,3,2}]/(x*y-z^3)');
  await app.tab('Iterates');
  await app.button('Follow the iterates').click();
  await expect(freeRow()).toHaveText(['9', '209', '5209']);
  await expect(app.page.getByText('new', { exact: true })).toHaveCount(2);
  await expect(app.page.locator('path.edge')).toHaveCount(6);
  await expect(app.page.locator('path.edge[marker-start]')).toHaveCount(3);
  await expect(app.page.getByRole('img', { name: 'Hilbert-Kunz function' })).toBeVisible();
  await app.expectAccessible();
  await app.look('graph', app.page.locator('.graph'));
  await app.button('Verify again').click();
  await expect(app.page.getByRole('list', { name: 'Claims' })).toContainText('The graph is closed');

  await app.restart();
  await app.tab('Iterates');
  await expect(app.page.getByText('finite F-representation type')).toBeVisible();
  await app.page.getByLabel('Also show').fill('20');
  await expect(freeRow().last()).toHaveText(String((25n ** 20n + 2n) / 3n));
  expect(await exported(app, 'Save a LaTeX document')).toContain('The F-signature is $\\tfrac{1}{3}$');
  await app.page.getByRole('button', { name: 'in the graph' }).last().click();
  await app.button('Continue with this').click();
  await expect(app.output(2).locator('.value .math')).toHaveAttribute('aria-label', /coker/);
});

test('a sweep fills its grid around a cell that fails, and is exported as CSV', async ({ app }) => {
  const cells = () => app.page.getByRole('table', { name: 'Cells' }).locator('tbody td');

  await app.newExperiment('The line');
  await app.type('p = 2\ne = 1\nX = Proj(ZZ/p[x,y])\nfrobeniusPushforward(e, OO_X)');
  await app.tab('Sweep');
  await app.page.getByLabel('Values of p').fill('3..4');
  await app.page.getByLabel('Values of e').fill('1, 2');
  await app.button('Sweep').click();
  await expect(cells().nth(1).locator('.sum')).toHaveAttribute('aria-label', 'O_X(*)^9');
  await expect(cells().nth(2)).toContainText('failed');
  await app.expectAccessible();
  expect(await exported(app, 'Save the table')).toContain('3,2,complete,ZZ/3,9,O_X(*)^9');
});

test('iterates pause before a long step, show what is finished meanwhile, and keep it when cancelled', async ({
  app,
}) => {
  const headings = () => app.page.getByRole('table', { name: 'Multiplicities' }).getByRole('columnheader');
  await app.newExperiment('The cubic');
  await app.type(scripts.elliptic.replace('ZZ/7', 'ZZ/17'));
  await app.tab('Iterates');
  await app.button('Follow the iterates').click();
  await expect(app.button('Go on to e = 2')).toBeVisible();
  await app.look('pause');
  await app.button('Go on to e = 2').click();
  await expect(app.page.getByText('e = 2 is being computed')).toBeVisible();
  await app.run(scripts.plane(2));
  await app.expectFormula('F_* O_X = O_X + O_X(-1)^3');
  await expect(app.button(/^The cubic/)).toContainText('Running');
  await app.tab('Iterates');
  await app.button('Cancel').click();
  await expect(app.page.getByText('Cancelled.')).toBeVisible();
  await app.restart();
  await app.tab('Iterates');
  await expect(headings()).toHaveText(['Class', 'Rank', 'e = 1']);
});

test('a sweep shows patterns and a plot, says why a rank is 1/3, and opens its cells', async ({ app }) => {
  await app.newExperiment('Three lines');
  await app.type('p = 7\nR = ZZ/p[x,y,z]/(x^3+y^3+z^3-3*x*y*z)\nM = R^1 ++ coker matrix{{x+y+z}}\nM ++ M ** R^{1}');
  await app.tab('Sweep');
  await app.page.getByLabel('Values of p').fill('5, 7, 13');
  await app.button('Sweep').click();
  await expect(app.page.locator('.pattern')).toHaveText(Array(3).fill('2 of rank 1/3, 2 of rank 1'));
  await expect(app.page.getByText('the ring is not a domain')).toBeVisible();
  await expect(app.page.getByRole('img', { name: 'Summands against p' }).locator('circle')).toHaveCount(3);
  await app.look('sweep');
  await app.page.getByTitle('Open the result for p = 13').click();
  await expect(app.page.locator('.ring .math')).toHaveAttribute('aria-label', /13/);
  await app.tab('Maps');
  await app.button(/^Show the presentation of/).click();
  await expect(app.page.getByText(/It has \d generators?,/)).toBeVisible();
  await app.button('Verify again').click();
  await expect(app.page.getByText('Verified just now.')).toBeVisible();
  await app.expectAccessible();
  await app.look('cell');
});

test('a job array is saved, and its results are merged as they come', async ({ app, host }) => {
  test.skip(host === 'electron', "The desktop asks in the system's dialogs.");
  await app.newExperiment('The line');
  await app.type('p = 2\nX = Proj(ZZ/p[x,y])\nfrobeniusPushforward(1, OO_X)');
  await app.tab('Sweep');
  await app.page.getByLabel('Values of p').fill('2, 3, 5');
  const archive = await app.session.saved(() => app.menu('Slurm', 'Save a job array'));
  for (const [name, bytes] of Object.entries(unzipSync(archive))) {
    if (name.endsWith('/')) mkdirSync(join(app.folders.data, name), { recursive: true });
    else writeFileSync(join(app.folders.data, name), bytes);
  }
  const folder = join(app.folders.data, 'the-line-sweep');
  async function runAndMerge(...cells: number[]) {
    for (const cell of cells) execFileSync(process.execPath, [cli, 'sweep-cell', folder, String(cell)]);
    const names = ['sweep.json', ...readdirSync(join(folder, 'results')).map((name) => `results/${name}`)];
    const files = names.map((name) => ({ name, text: readFileSync(join(folder, name), 'utf8') }));
    const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.menu('Slurm', 'Merge its results')]);
    await chooser.setFiles({ name: 'a.zip', mimeType: 'application/zip', buffer: Buffer.from(archiveOf('a', files)) });
  }
  await runAndMerge(0, 2);
  await expect(app.page.getByText(/merged 2 cells.*--array=1 /)).toBeVisible();
  await expect(app.page.locator('.pattern')).toHaveText(['2 of rank 1', '5 of rank 1']);
  await app.look('merge');
  await runAndMerge(1);
  await expect(app.page.getByText('3 of 3 cells done.')).toBeVisible();
  await expect(app.page.getByRole('tab', { name: 'History' })).toContainText('1');
});

test('a name holds on every tab and in the document, beside notes in Markdown', async ({ app }) => {
  await app.newExperiment('The cubic');
  await app.run(scripts.elliptic);
  await app.page.getByLabel('Name of this summand').fill('E');
  await app.page.keyboard.press('Enter');
  await app.expectFormula('F_* O_X = O_X + E + M_2 + M_3');
  await app.tab('Iterates');
  await app.page.getByLabel('Up to e').fill('2');
  await app.button('Follow the iterates').click();
  await expect(app.button('M_6')).toBeVisible();
  await expect(app.button('E')).toBeVisible();
  await app.tab('Notes');
  const notes =
    '# Claim\nThe bundle $E$ is **stable**:\n$$F_* \\mathcal{O}_X \\cong E \\oplus \\cdots$$\n\n- over `ZZ/7`\n- x*y*z';
  await app.page.getByRole('textbox', { name: 'Notes' }).fill(notes);
  await expect(app.page.getByRole('region', { name: 'Typeset notes' }).getByRole('listitem')).toHaveCount(2);
  await app.look('notes');
  const files = unzipSync(await app.session.saved(() => app.menu(/^Project:/, 'Export as LaTeX')));
  const document = Buffer.from(files['my-experiments/my-experiments.tex']).toString();
  expect(document).toMatch(/\\\(E\\\) is \{\\bfseries stable\}[^]*Frobenius iterates[^]*F_\* E \\cong/);
});
