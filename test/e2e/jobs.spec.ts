import { expect, test } from './fixtures.ts';
import { isAlive, scripts } from './workbench.ts';

test('a run is cancelled, and stays in the history', async ({ app }) => {
  await app.newExperiment('Slow');
  await app.run(scripts.slow);
  const worker = await app.workerId();
  await app.button('Cancel').click();
  await expect(app.page.getByText('Cancelled.')).toBeVisible();
  await expect.poll(() => isAlive(worker)).toBe(false);
  await app.tab('History');
  await expect(app.rows('Runs')).toHaveText([/Cancelled/]);
});

test('a killed worker fails its own run only', async ({ app }) => {
  await app.newExperiment('Killed');
  await app.run(scripts.slow);
  process.kill(await app.workerId(), 'SIGKILL');
  await expect(app.page.getByRole('alert')).toContainText('The worker stopped');
  await app.run(scripts.plane(2));
  await app.expectFormula('F_* O_X = O_X + O_X(-1)^3');
});

test('a run that was interrupted by quitting is resumed', async ({ app }) => {
  await app.newExperiment('Interrupted');
  await app.run(scripts.slow);
  await app.workerId();
  await app.restart();
  await expect(app.page.getByText('The application stopped during this run.')).toBeVisible();
  await app.button(/^Jobs/).click();
  await app.expectAccessible();
  await app.button('Resume').click();
  await app.workerId();
  await app.button('Cancel').click();
  await expect(app.page.getByText('Nothing is running')).toBeVisible();
});
