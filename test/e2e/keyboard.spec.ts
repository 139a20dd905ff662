import type { Locator } from '@playwright/test';
import { expect, test } from './fixtures.ts';
import { scripts } from './workbench.ts';

/** Presses Tab until the element has the focus. */
async function tabTo(target: Locator, key = 'Tab') {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 30; presses++) {
    if (await target.evaluate((element) => element.matches(':focus'))) return;
    await target.page().keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

test('an experiment is made, run, read and verified by the keyboard alone', async ({ app }) => {
  const { keyboard } = app.page;
  await keyboard.press('ControlOrMeta+e');
  await expect(app.editor).toBeFocused();
  await keyboard.insertText(scripts.elliptic);
  await keyboard.press('ControlOrMeta+Enter');
  await app.expectFormula('F_* O_X = O_X + M_1 + M_2 + M_3');

  await tabTo(app.page.getByRole('grid', { name: 'Classes of summands' }));
  await keyboard.press('ArrowDown');
  await tabTo(app.page.getByLabel('Name of this summand'));
  await keyboard.type('E\n');
  await app.expectFormula('F_* O_X = O_X + M_1 + E + M_3');

  await tabTo(app.button('Verify again'));
  await keyboard.press('Enter');
  await expect(app.page.getByText('Verified just now.')).toBeVisible();

  await tabTo(app.page.getByRole('tab', { name: 'Result' }), 'Shift+Tab');
  await keyboard.press('End');
  await expect(app.page.getByRole('textbox', { name: 'Notes' })).toBeVisible();
});
