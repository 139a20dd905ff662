import { execFileSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.ts';
import { cli } from './hosts.ts';
import { scripts, type Workbench } from './workbench.ts';

const expectValue = (app: Workbench, line: number, tex: string | RegExp) =>
  expect(app.output(line).locator('.value .math')).toHaveAttribute('aria-label', tex);

async function enter(app: Workbench, statement: string) {
  await app.page.keyboard.insertText(statement);
  await app.page.keyboard.press('Shift+Enter');
}

test('a module is split, a summand is taken further, and the session is whole when the project is opened again', async ({
  app,
}) => {
  async function expectSession() {
    await expectValue(app, 1, /mathbb\{F\}_\{7\}\[x/);
    await expect(app.output(3).locator('.formula')).toHaveAttribute('aria-label', 'F_* O_X = O_X + M_1 + M_2 + M_3');
    await expectValue(app, 4, /coker/);
    await expectValue(app, 5, /2,.*6/);
    await expectValue(app, 6, /total/);
    await expect(app.output(7).getByRole('row')).toHaveText([/rank 1/, /rank 1/]);
  }

  await app.newExperiment('The cubic');
  await app.run(scripts.elliptic);
  await app.expectFormula('F_* O_X = O_X + M_1 + M_2 + M_3');
  await app.look('one-subject');
  await app.button('Continue with this').click();
  await expectValue(app, 4, /coker/);
  await app.expectScript(`${scripts.elliptic.replace('summands', 'L = summands')}\nE = L#1\n`);
  await app.look('continued');
  await enter(app, '(rank E, numgens module E)');
  await enter(app, 'betti module E');
  await enter(app, 'summands changeBaseField(2, E)');
  await expectSession();
  await app.expectAccessible();
  await app.look('session');

  await enter(app, ')');
  await expect(app.page.getByRole('alert')).toContainText('refused');
  await app.saved();
  await app.restart();
  await expectSession();
  await app.editor.press('ControlOrMeta+End');
  for (let k = 0; k < 2; k++) await app.page.keyboard.press('Backspace');
  await app.output(7).getByRole('button', { name: 'Continue with this' }).last().click();
  await expectValue(app, 8, /coker/);
  await enter(app, 'rank E1');
  await expectValue(app, 9, '1');

  await app.output(3).getByRole('button', { name: 'Open the full result' }).click();
  await app.page.getByLabel('Name of this summand').fill('V');
  await app.page.keyboard.press('Enter');
  await app.expectFormula('F_* O_X = O_X + V + M_2 + M_3');
  await app.tab('Maps');
  await app.button('Verify again').click();
  await expect(app.page.getByText('Verified just now.')).toBeVisible();
  await app.expectAccessible();
  await app.look('full-result', app.formula);
  await app.tab('History');
  await expect(app.rows('Runs')).toHaveText([/rank E1/, /changeBaseField/, /frobeniusPushforward/]);
});

test('an edit makes later outputs out of date, and an error or a cancellation loses none before it', async ({
  app,
}) => {
  await app.newExperiment('Loops');
  await app.run(
    'n = 3\nfor p in {2, 3} do print(p, #summands frobeniusPushforward(1, ZZ/p[x,y]))\nn^2\nassert(n == 4)\nn + 1',
  );
  await expect(app.output(2).locator('pre')).toHaveText('(2, 4)\n(3, 9)');
  await expect(app.output(4).getByRole('alert')).toContainText('assert');
  await expect(app.output(5)).toBeHidden();

  await app.editor.locator('.cm-line').first().click();
  await app.page.keyboard.press('Backspace');
  await app.page.keyboard.type('4');
  await expect(app.page.getByText('out of date')).toHaveCount(4);
  await app.look('stale');
  await app.page.keyboard.press('ControlOrMeta+Enter');
  await expectValue(app, 3, '16');
  await expectValue(app, 5, '5');

  await app.page.keyboard.press('ControlOrMeta+End');
  await enter(app, `\n${scripts.slow.replaceAll('\n', '; ').replace('summands', 'print "begun"; summands')}`);
  await expect(app.page.locator('pre', { hasText: 'begun' })).toBeVisible();
  await app.workerId();
  await app.look('running');
  await app.button('Cancel').click();
  await expect(app.page.getByText('Cancelled here.')).toBeVisible();
  await expectValue(app, 5, '5');
  const document = await app.savedText(() => app.menu('Export the session', 'Save a LaTeX document'));
  expect(document).toMatch(/\(3,\\ 9\)[^]*\$16\$[^]*was stopped during/);

  await app.tab('History');
  await app.page.getByLabel('Also refused').check();
  await app.rows('Runs').last().dblclick();
  await expect(app.page.getByRole('region', { name: 'Session' }).getByRole('alert')).toContainText('assert');
  await app.look('old-session', app.page.getByRole('region', { name: 'Session' }));
});

test('a session from the command line is a notebook, in a project of format 1', async ({ app }) => {
  await app.stop();
  const [project, file] = ['My experiments.summands', 'ranks.m2'].map((name) => join(app.folders.projects, name));
  copyFileSync(join(import.meta.dirname, '../main/fixtures/format-1.summands'), project);
  writeFileSync(file, 'R = ZZ/3[x,y,z];\r\nprint(rank \\ summands(R^1 ++ coker vars R))\r\n');
  execFileSync(process.execPath, [cli, 'run', file, '--project', project], {
    env: { SUMMANDS_DATA: app.folders.data },
  });
  await app.start();
  await expect(app.experiments).toHaveText(['Fermat cubic', 'ranks']);
  await app.button(/^ranks/).click();
  await expect(app.output(2).locator('pre')).toHaveText('{0, 1}');

  // No name leads to a summand inside a `print`, so it goes on in an experiment of its own.
  await app.button('Open the full result').click();
  await app.button('Continue with this').click();
  await expect(app.experiments).toHaveText(['Fermat cubic', 'ranks', 'k from ranks']);
  await expectValue(app, 2, /coker/);
});
