import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { macaulay2Folder, packagePath } from '../../main/layout.ts';

/** Puts the built command into a folder, and returns the lines with which Macaulay2 finds it and our package. */
export function packageSetup(folder: string): string {
  const words = [process.execPath, packagePath('dist/cli.js')].map((word) => `'${word.replaceAll("'", "'\\''")}'`);
  writeFileSync(join(folder, 'summands'), `#!/bin/sh\nexec ${words.join(' ')} "$@"\n`, { mode: 0o755 });
  return [
    `path = prepend(${JSON.stringify(`${macaulay2Folder()}/`)}, path);`,
    `programPaths#"summands" = ${JSON.stringify(folder)};`,
  ].join('\n');
}
