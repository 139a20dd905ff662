import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { fileOf, mixed, plantSummands, sumOfModels } from '../../bench/planted-persistence.ts';
import { primeField } from '../../engine/field/prime.ts';
import { Random } from '../../engine/support/random.ts';
import { expect, test } from './fixtures.ts';

const example = (name: string) => readFileSync(new URL(`../../examples/persistence/${name}`, import.meta.url), 'utf8');

/** Clicks at a grade of a picture whose ticks include 2 and 8 on both axes. */
async function clickAt(picture: Locator, x: number, y: number) {
  await picture.scrollIntoViewIfNeeded();
  const tick = async (anchor: string, text: string) => {
    const box = (await picture.locator(`text[text-anchor=${anchor}]`).getByText(text, { exact: true }).boundingBox())!;
    return anchor === 'middle' ? box.x + box.width / 2 : box.y + box.height / 2;
  };
  const along = async (anchor: string, value: number) => {
    const [low, high] = [await tick(anchor, '2'), await tick(anchor, '8')];
    return low + ((high - low) * (value - 2)) / 6;
  };
  await picture.page().mouse.click(await along('middle', x), await along('end', y));
}

test('a persistence file is opened, and a summand is selected in the picture', async ({ app }, info) => {
  await app.drop('shapes.scc', example('mixed-shapes.scc'));
  await expect(app.experiments).toHaveText(['shapes']);
  await app.button('Run').click();
  await expect(app.page.getByText('5 summands in 5 classes, proved indecomposable.')).toBeVisible();

  const summand = app.page.getByRole('region', { name: 'Selected summand' });
  const supports = app.page.getByRole('img', { name: 'Supports' });
  await clickAt(supports, 8, 2);
  await expect(summand).toContainText(/an interval\s*1 copy, 1 generator, 2 relations/);
  await expect(summand).toContainText('(6, 1)');
  await clickAt(app.page.getByRole('img', { name: 'Hilbert function' }), 2.5, 2.5);
  await expect(app.page.getByText('The dimension here is 3, from 2 classes.')).toBeVisible();
  await expect(summand).toContainText(/not an interval\s*1 copy, 2 generators, 3 relations/);
  await app.page.screenshot({ path: info.outputPath('persistence.png') });
  await app.expectAccessible();
  await clickAt(supports, 2.5, 2.5);
  await expect(summand).toContainText('(0, 0)');

  await app.page.getByLabel('Show the intervals').uncheck();
  await expect(app.rows('Classes of summands')).toHaveCount(2);
  expect(await app.savedText(() => app.button('Save as scc2020').click())).toMatch(/^scc2020\n2 #.*\n\d+ 9 0\n/);
  expect(await app.savedText(() => app.button('Save as SVG').click())).toContain('Hilbert function');
});

test('the field and the homology are chosen, and the file keeps its history', async ({ app }) => {
  await app.drop('planes.scc', example('four-subspaces.scc'));
  await app.button('Run').click();
  await expect(app.page.getByText('1 summand in 1 class, proved')).toBeVisible();
  await app.page.getByLabel('Field', { exact: true }).fill('GF 4');
  await app.button('Run').click();
  await expect(app.page.getByText('2 summands in 2 classes, proved')).toBeVisible();
  await app.page.getByLabel('Homology').selectOption('1');
  await app.button('Run').click();
  await expect(app.page.getByText('This is the homology in degree 1')).toBeVisible();
  await app.saved();

  await app.restart();
  await expect(app.page.getByLabel('Field', { exact: true })).toHaveValue('GF 4');
  await expect(app.page.getByRole('tab', { name: 'History' })).toContainText('3');
});

test('a persistence module is compared across fields', async ({ app }) => {
  await app.drop('planes.scc', example('four-subspaces.scc'));
  await app.tab('Fields');
  await app.button('Compare').click();
  await app.button('Add this field').click();
  const tower = app.page.getByRole('region', { name: 'ZZ/2 to GF(2,2)' });
  await expect(tower.locator('path.split')).toHaveCount(2);
  await tower.getByRole('button', { name: 'conjugate pair' }).first().click();
  await expect(app.page.getByRole('region', { name: 'Selected summand' })).toContainText('2 generators, 4 relations');
});

test('a file of 20,000 lines is shown without drawing all of it', async ({ app }, info) => {
  const random = new Random(0);
  const planted = plantSummands(10_000, 100, random);
  await app.drop('planted.scc', fileOf(mixed(sumOfModels(primeField(2), planted), 1, random)));
  await app.button('Run').click();
  await expect(app.page.getByRole('region', { name: 'Decomposition' })).toContainText(`${planted.length} summands in`, {
    timeout: 60_000,
  });
  await app.page.getByRole('img', { name: 'Supports' }).click();
  await expect(app.page.getByRole('region', { name: 'Selected summand' })).toBeVisible();
  expect(await app.page.locator('*').count()).toBeLessThan(5000);
  await app.page.screenshot({ path: info.outputPath('planted.png') });
});
