// Appends runs to a project until it is killed, and prints the id of each once it is saved.
import { randomBytes } from 'node:crypto';
import { writeSync } from 'node:fs';
import { sha256 } from '../../../main/store/hash.ts';
import { ProjectStore } from '../../../main/store/project.ts';
import { doneWith, inputOf } from './samples.ts';

writeSync(1, 'ready\n');
const store = new ProjectStore(process.argv[2], 'create');
for (;;) {
  const script = randomBytes(8).toString('hex');
  const padding = randomBytes(Math.floor(30_000 * Math.random() ** 3)).toString('hex');
  const id = store.append('Endless', inputOf(script), doneWith({ script, hash: sha256(padding) }, { padding }));
  writeSync(1, `${id} ${script}\n`);
}
