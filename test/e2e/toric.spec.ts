import { expect, test } from './fixtures.ts';

test('the line bundles on a toric variety are selected in its Picard lattice', async ({ app }) => {
  await app.newExperiment('Hirzebruch');
  await app.run('X = hirzebruchSurface(3, CoefficientRing => ZZ/5)\nsummands frobeniusPushforward(1, OO_X)');
  const lattice = app.page.getByRole('region', { name: 'Line bundles in the Picard lattice' });
  const summand = app.page.getByRole('region', { name: 'Selected summand' });
  await expect(lattice.locator('.disc')).toHaveCount(6);
  await lattice.locator('.disc', { hasText: 'O_X(1,-1) × 9' }).click();
  await expect(summand).toContainText('(−1,1)');
  await app.look('picard-lattice', lattice);
  expect(await app.savedText(() => app.button('Save as SVG').click())).toContain('zonotope');

  await app.run('X = toricBlowup({0,1}, hirzebruchSurface(1, CoefficientRing => ZZ/5))\nfrobeniusPushforward(1, OO_X)');
  await lattice.getByLabel('Up').selectOption('3');
  await expect(lattice).toContainText('coordinate 3');
  await app.look('picard-lattice-plane', lattice);
});
