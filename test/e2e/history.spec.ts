import { expect, test } from './fixtures.ts';
import { scripts } from './workbench.ts';

test('an old run is compared, opened, restored and repeated', async ({ app }) => {
  const inCharacteristic2 = 'F_* O_X = O_X + O_X(-1)^3';
  await app.newExperiment('The plane');
  await app.run(scripts.plane(2));
  await app.expectFormula(inCharacteristic2);
  await app.run(scripts.plane(3));
  await app.expectFormula('F_* O_X = O_X + O_X(-1)^7 + O_X(-2)');

  await app.tab('History');
  await app.button('Compare').click();
  await expect(app.rows('Summands by shape').locator('[role=gridcell]:last-child')).toHaveText(['–', '+4', '+1']);
  await app.expectAccessible();
  await app.button('Stop comparing').click();
  await expect(app.page.locator('del')).toHaveText('R = ZZ/2[x,y,z]');
  await expect(app.page.locator('ins')).toHaveText('R = ZZ/3[x,y,z]');

  await app.button('Open').click();
  await app.expectFormula(inCharacteristic2);
  await expect(app.page.getByText('The script has changed since.')).toBeVisible();
  await app.button('Restore its script').click();
  await app.expectScript(scripts.plane(2));
  await app.button('Undo').click();
  await app.expectScript(scripts.plane(3));

  await app.tab('History');
  await expect(app.rows('Runs')).toHaveCount(2);
  await app.button('Repeat').click();
  await expect(app.page.getByRole('heading', { name: 'Run 3' })).toBeVisible();
  await app.expectFormula(inCharacteristic2);
});

test('an old run is found by its script, and refusals keep out of the way', async ({ app }) => {
  await app.newExperiment('Many');
  await app.run('n = 4\nR = ZZ/5[u,v]\nM = coker matrix{{u^n, v}} -- Kummer\nsummands M');
  await app.expectFormula(/^M = /);
  await app.run('coker nothing');
  await expect(app.page.getByRole('alert')).toContainText('refused');
  await app.run(scripts.plane(2));
  await app.expectFormula(/^F_/);
  await app.tab('History');
  await expect(app.rows('Runs')).toHaveText([/frobeniusPushforward/, /M = coker matrix.*ZZ\/5, n = 4/]);
  await app.look('history');
  await app.page.getByLabel('Also refused').check();
  await expect(app.rows('Runs')).toHaveCount(3);
  await app.tab('Notes');

  await app.page.getByLabel('Search experiments').fill('many kummer');
  await expect(app.experiments).toHaveText(['Many']);
  await app.tab('History');
  await expect(app.rows('Runs')).toHaveText([/n = 4/]);
  await app.page.getByLabel('Search experiments').fill('');
  await app.run(scripts.plane(3).replace('OO_X', 'changeBaseField(2, OO_X)'));
  await app.expectFormula(/\^7/);
  await app.tab('History');
  await app.page.getByLabel('Filter the runs').fill('GF(3,2)');
  await expect(app.rows('Runs')).toHaveText([/changeBaseField/]);
});
