import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { packageSetup } from '../../scripts/macaulay2/setup.ts';
import { requireBuild } from '../main/support/command.ts';

/** Runs a script in a folder, where Macaulay2 finds our package and the built command. SUMMANDS_M2 names another M2. */
export function inMacaulay2(folder: string, script: string) {
  requireBuild('dist/cli.js');
  writeFileSync(join(folder, 'script.m2'), `${packageSetup(folder)}\n${script}`);
  const { status, stdout, stderr } = spawnSync(process.env.SUMMANDS_M2 ?? 'M2', ['--script', 'script.m2'], {
    cwd: folder,
    // `check` and `installPackage` start further copies of Macaulay2, which look for the command on the PATH.
    env: { ...process.env, PATH: `${folder}:${process.env.PATH}`, SUMMANDS_DATA: join(folder, 'data') },
    encoding: 'utf8',
    timeout: 110_000,
  });
  expect(status, stdout + stderr).toBe(0);
  return { lines: stdout.trim().split('\n'), stderr };
}

export const ring = (variables: string[], ideal: string[] = [], characteristic = 7) => ({
  field: { characteristic, floors: [] },
  variables,
  degrees: variables.map(() => [1]),
  ideal,
});

export const cokernel = (over: ReturnType<typeof ring>, rows: string[][], setting = 'graded') => ({
  kind: 'presentation',
  setting,
  ring: over,
  degrees: rows.map(() => [0]),
  relations: {
    rows: rows.length,
    columns: rows[0].length,
    entries: rows.flatMap((row, i) => row.map((entry, j) => [i, j, entry])),
  },
});
