// Lists the cases in the given folders whose target time is short enough for every change.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const mostSeconds = 10;

for (const folder of process.argv.slice(2)) {
  const expected = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
  for (const [name, { targetSeconds = 0 }] of Object.entries(expected)) {
    if (targetSeconds <= mostSeconds) console.log(join(folder, name));
  }
}
