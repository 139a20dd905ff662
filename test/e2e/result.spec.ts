import { expect, test } from './fixtures.ts';
import { scripts } from './workbench.ts';

test('the gallery leads to a result in one click', async ({ app }) => {
  await expect(app.page.getByRole('heading', { name: 'Gallery' })).toBeVisible();
  await app.expectAccessible();
  await app.button('Projective plane, p = 3').click();
  await app.expectFormula('F_* O_X = O_X + O_X(-1)^7 + O_X(-2)');
  await expect(app.page.getByText('9 summands in 3 classes, proved indecomposable.')).toBeVisible();

  const multiplicities = app.rows('Classes of summands').locator('[role=gridcell]:nth-child(2)');
  await expect(multiplicities).toHaveText(['1', '7', '1']);
  await app.button('Mult.').click();
  await app.button('Mult.').click();
  await expect(multiplicities).toHaveText(['7', '1', '1']);

  await app.button('Copy as LaTeX').click();
  await expect.poll(app.session.clipboard).toContain('\\mathcal{O}_X(-1)^{7}');
  const json = JSON.parse(await app.savedText(() => app.menu('Export', 'Save with the maps')));
  expect(json.witness.blocks.flatMap((block: { copies: number[] }) => block.copies)).toHaveLength(9);
  expect(await app.savedText(() => app.menu('Export', 'for Macaulay2'))).toMatch(/^checkBlock\(/m);
});

test('a summand tells why it is indecomposable, and the proofs go into an appendix', async ({ app }) => {
  await app.newExperiment('Fermat cubic');
  await app.run(scripts.elliptic);
  await app.rows('Classes of summands').nth(1).click();
  await app.tab('Proof');
  const steps = app.page.getByRole('list', { name: 'Steps of the proof' }).getByRole('listitem');
  await expect(steps).toHaveText([/idempotent/, /6 generators/, /field of degree 2/, /look alike/]);
  await app.expectAccessible();
  await app.look('proof');
  expect(await app.savedText(() => app.menu('Export', 'with the proofs'))).toMatch(/Appendix.*field of degree 2/s);
  await app.button('Verify again').click();
  await expect(app.page.getByRole('list', { name: 'Claims' })).toContainText('Summands 2-4: indecomposable');
});

test('a worked example opens from the gallery, and its page keeps its pictures and the place', async ({ app }) => {
  await app.button('Read the steps of F_7 against F_49').click();
  const picture = app.page.getByRole('article').getByRole('img').last();
  await picture.scrollIntoViewIfNeeded();
  await expect(picture).toHaveJSProperty('naturalHeight', 800);
  await app.button('Gallery').click();
  await app.button('F_7 against F_49').click();
  await app.expectFormula('F_* O_X = O_X + M_1 + M_2 + M_3');
  await app.button('Help').click();
  await expect(picture).toBeInViewport();
});

test('the elliptic curve is edited, run, named, and found again after a restart', async ({ app }) => {
  await app.newExperiment('Fermat cubic');
  await app.run(scripts.elliptic);
  await app.expectFormula('F_* O_X = O_X + M_1 + M_2 + M_3');
  const summand = app.page.getByRole('region', { name: 'Selected summand' });
  await expect(summand).toContainText('a field of degree 2');
  await app.expectAccessible();
  await summand.getByLabel('Name of this summand').fill('E');
  await app.page.keyboard.press('Enter');
  await app.saved();

  await app.restart();
  await expect(app.page.getByLabel('Title')).toHaveValue('Fermat cubic');
  await app.expectScript(scripts.elliptic);
  await app.expectFormula('F_* O_X = O_X + E + M_2 + M_3');
  await app.tab('History');
  await expect(app.rows('Runs')).toHaveCount(1);
});

test('the summands on a Grassmannian are named, with their properties and cohomology', async ({ app }) => {
  await app.newExperiment('Gr(2,4)');
  await app.run('X = Proj quotient Grassmannian(1, 3, CoefficientRing => ZZ/3)\nfrobeniusPushforward(1, OO_X)');
  await app.expectFormula('F_* O_X = O_X + O_X(-1)^44 + O_X(-2)^20 + Q_X(-2)^4 + S_X(-1)^4');
  const summand = app.page.getByRole('region', { name: 'Selected summand' });
  await expect(summand).toContainText('locally free, arithmetically Cohen-Macaulay, Ulrich when twisted by 2');
  await app.look('names');
  await app.tab('Cohomology');
  await expect(summand.getByRole('row').last().getByRole('cell')).toHaveText([...'······', '4', '20', '60']);
  await app.look('cohomology');
});

test('a summand shows its maps and invariants, and opens as an experiment', async ({ app }) => {
  await app.button('Circulant matrix over Q').click();
  await expect(app.rows('Classes of summands')).toHaveCount(3);
  await app.page.getByRole('grid', { name: 'Classes of summands' }).press('End');
  await app.tab('Maps');
  await expect(app.page.getByText('Inclusion, 4 × 2')).toBeVisible();
  await expect(app.page.getByText('Projection, 2 × 4')).toBeVisible();

  await app.tab('Invariants');
  await app.button('Compute invariants').click();
  await expect(app.page.getByRole('group', { name: 'Invariants' })).toContainText('Hilbert series');
  await app.button('Compute P and Q').click();
  await expect(app.page.getByRole('group', { name: 'The product' }).locator('svg').first()).toBeVisible();

  await app.menu('Summand actions', 'Open as a new experiment');
  await expect(app.experiments).toHaveCount(2);
  await app.button('Run').click();
  await expect(app.page.getByText('1 summand in 1 class, proved indecomposable.')).toBeVisible();
});

test('a second run comes from the cache, whatever its spacing, until the cache is cleared', async ({ app }) => {
  await app.newExperiment('Cached');
  await app.run(scripts.elliptic);
  await expect(app.page.getByText('Nothing came from the cache')).toBeVisible();
  await app.run(`-- once more\n${scripts.elliptic.replaceAll('+', ' + ')}`);
  await expect(app.page.getByText('The whole result came from the cache.')).toBeVisible();
  await app.expectFormula('F_* O_X = O_X + M_1 + M_2 + M_3');

  await app.button('Settings').click();
  await app.page.getByLabel('Dark').check();
  await expect(app.page.getByRole('table', { name: 'Contents of the cache' })).toContainText('Results');
  await app.expectAccessible();
  await app.button('Clear the cache').click();
  await expect(app.page.getByText('The cache is empty.')).toBeVisible();
  await app.experiments.click();
  await app.button('Run').click();
  await expect(app.page.getByText('Nothing came from the cache')).toBeVisible();
  await app.expectAccessible();
});

test('a local result shows its formal parts, to the precision that was chosen', async ({ app }) => {
  await app.newExperiment('Node');
  await app.button('Options').click();
  await app.page.getByLabel('Precision of formal parts').fill('4');
  await app.button('Apply').click();
  await app.run('R = ZZ/7[x,y]/(y^2-x^2-x^3)\nsummands frobeniusPushforward(1, R)');
  await expect(app.page.getByText('it is taken at the origin')).toBeVisible();
  await app.page.getByRole('grid', { name: 'Classes of summands' }).press('End');
  const summand = app.page.getByRole('region', { name: 'Selected summand' });
  await expect(summand).toContainText('after completion');
  await expect(summand).toContainText('Relations modulo terms of order 4');
  await app.expectAccessible();
});
