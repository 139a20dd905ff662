import { expect, test } from './fixtures.ts';
import { scripts } from './workbench.ts';

test('the editor completes, explains, and underlines errors at their place', async ({ app }) => {
  const underlined = app.editor.locator('.cm-lintRange-error');
  await app.newExperiment('Editor');
  await app.editor.pressSequentially('frobeniusPus');
  await app.page.getByRole('option', { name: /frobeniusPushforward/ }).click();
  await app.expectScript('frobeniusPushforward');
  await app.editor.getByText('frobeniusPushforward').hover();
  await expect(app.page.locator('.cm-help')).toContainText('frobeniusPushforward(');

  await app.type('R = QQ[x]\nsummands coker matrix{{x]}');
  await expect(underlined).toHaveText(']');
  await app.run('R = QQ[x]\nsummands coker matrix{{x, zeta}}');
  await expect(app.page.getByRole('alert')).toContainText('zeta');
  await expect(underlined).toHaveText('zeta');
  await app.expectAccessible();
  await app.button('Line 2, column 27').click();
  await app.page.keyboard.insertText('x^2');
  await expect(underlined).toHaveCount(0);
  await app.expectScript('R = QQ[x]\nsummands coker matrix{{x, x^2}}');
});

test('the form writes a script, and a dropped file in UTF-16 becomes an experiment', async ({ app }) => {
  await app.newExperiment('Form');
  await app.page.getByLabel('Field order').fill('6');
  await expect(app.page.getByRole('alert')).toContainText('prime power');
  await app.page.getByLabel('Field order').fill('3');
  await app.page.getByLabel('Relations').clear();
  await app.button('Write the script').click();
  await app.button('Run').click();
  await app.expectFormula('F_* O_X = O_X + O_X(-1)^7 + O_X(-2)');

  await app.drop('plane.m2', Buffer.from(`\ufeff${scripts.plane(2).replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expect(app.experiments).toHaveText(['Form', 'plane']);
  await app.expectScript(scripts.plane(2));
  await app.button('Run').click();
  await app.expectFormula('F_* O_X = O_X + O_X(-1)^3');
});

test('the manual opens offline, and its examples run', async ({ app }) => {
  await app.page.keyboard.press('F1');
  const article = app.page.getByRole('article');
  await expect(article.getByRole('heading', { level: 1 })).toHaveText('Tutorial');
  await app.expectAccessible();
  await article.getByRole('link', { name: 'The workbench' }).click();
  await expect(article.getByRole('heading', { level: 1 })).toHaveText('The workbench');
  for (const entry of await app.page.getByRole('navigation', { name: 'Manual' }).getByRole('button').all()) {
    await entry.click();
    await expect(article.getByRole('heading', { level: 1 }).first()).toHaveText(await entry.innerText());
  }
  await app.button('Tutorial').click();
  await app.button('Run this example').first().click();
  await app.expectFormula('F_* O_X = O_X + M_1 + M_2 + M_3');
});
