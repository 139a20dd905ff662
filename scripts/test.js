// `npm test`: the unit tests, then the specs that drive the built application.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { electronBinary, run, setUp } from './bootstrap.js';

const playwright = 'node_modules/@playwright/test/cli.js';

/** Chromium from SUMMANDS_CHROMIUM or PATH, or else Playwright's own, which is downloaded if need be. */
async function findChromium() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = [process.env.SUMMANDS_CHROMIUM, ...onPath].find((path) => path && existsSync(path));
  if (found) return found;
  const own = (await import('@playwright/test')).chromium.executablePath();
  if (!existsSync(own)) run(playwright, ['install', '--no-shell', 'chromium'], { timeout: 600_000 });
  return existsSync(own) ? own : undefined;
}

/** Runs the specs in one host. Without its browser it names them, and fails only if the variable requires them. */
function runSpecs(project, browser, browserName, requirement, env = {}) {
  if (browser) return run(playwright, ['test', `--project=${project}`], { env: { ...process.env, ...env } });
  console.log(`\n${browserName} is not installed, so these specs were skipped:`);
  run(playwright, ['test', `--project=${project}`, '--list']);
  if (!process.env[requirement]) return 0;
  console.log(`That is a failure, because ${requirement} is set.`);
  return 1;
}

setUp();
const unitStatus = run('node_modules/vitest/vitest.mjs', ['run', ...process.argv.slice(2)]);
const chromium = await findChromium();
const statuses = [
  unitStatus,
  runSpecs('serve', chromium, 'Chromium', 'SUMMANDS_REQUIRE_BROWSER', { SUMMANDS_CHROMIUM: chromium }),
  runSpecs('electron', electronBinary(), "Electron's binary", 'SUMMANDS_REQUIRE_ELECTRON'),
];
process.exit(statuses.some((status) => status !== 0) ? 1 : 0);
