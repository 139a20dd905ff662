import { expect, test } from './fixtures.ts';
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
  await expect(app.page.locator('path.edge')).toHaveCount(9);
  await expect(app.page.getByRole('img', { name: 'Hilbert-Kunz function' })).toBeVisible();
  await app.expectAccessible();

  await app.restart();
  await app.tab('Iterates');
  await expect(app.page.getByText('finite F-representation type')).toBeVisible();
  await app.page.getByLabel('Also show').fill('20');
  await expect(freeRow().last()).toHaveText(String((25n ** 20n + 2n) / 3n));
  expect(await exported(app, 'Save a LaTeX document')).toContain('The F-signature is $\\tfrac{1}{3}$');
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
