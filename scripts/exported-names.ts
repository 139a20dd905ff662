/** Fails if two files of the product declare the same exported name, so that a name leads to one place. */
import { globSync, readFileSync } from 'node:fs';
import { groupBy } from '../engine/support/lists.ts';
import { packagePath } from '../main/layout.ts';

const declaration = /^export (?:async |abstract )?(?:function\*?|const|let|class|interface|type) (\w+)/gm;
const exclude = ['engine/linalg/kernels/assembly/**'];

const declared = globSync('{engine,main,renderer}/**/*.{ts,vue}', { cwd: packagePath(''), exclude }).flatMap((file) => {
  const names = [...readFileSync(packagePath(file), 'utf8').matchAll(declaration)].map(([, name]) => name);
  return [...new Set(names)].map((name) => ({ name, file }));
});

for (const [name, places] of groupBy(declared, (each) => each.name)) {
  if (places.length === 1) continue;
  console.error(`${name} is declared in ${places.map(({ file }) => file).join(' and ')}.`);
  process.exitCode = 1;
}
