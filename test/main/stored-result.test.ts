import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decompose, type PersistenceResult } from '../../engine/index.ts';
import { storedResult } from '../../main/api/stored-result.ts';
import { packagePath } from '../../main/layout.ts';

const sound = decompose(readFileSync(packagePath('examples/persistence/four-subspaces.scc'), 'utf8'));

test.each<[string, (summand: PersistenceResult['summands'][number]) => unknown]>([
  ['the grade of a generator', ({ degrees }) => degrees[0].pop()],
  ['the grade of a relation', ({ relations }) => relations[0].degree.pop()],
  ['the list of staircases', ({ staircases }) => staircases!.pop()],
])('a stored persistence module is refused if %s is too short', (_, damage) => {
  const result = JSON.parse(JSON.stringify(sound));
  expect(storedResult.safeParse(result).success).toBe(true);
  damage(result.summands[0]);
  expect(storedResult.safeParse(result).success).toBe(false);
});
