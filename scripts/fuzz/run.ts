import { parseArgs } from 'node:util';
import { fuzz } from './fuzz.ts';
import { targets } from './targets.ts';

const { values } = parseArgs({
  options: {
    count: { type: 'string', default: '5000' },
    seed: { type: 'string', default: '1' },
    seconds: { type: 'string', default: '20' },
    target: { type: 'string', multiple: true, default: Object.keys(targets) },
  },
});
const plan = { seed: Number(values.seed), count: Number(values.count), seconds: Number(values.seconds) };

for (const name of values.target) {
  if (!Object.hasOwn(targets, name))
    throw new Error(`Expected one of ${Object.keys(targets).join(', ')}, got ${name}.`);
  const { accepted, refused, faults } = fuzz(targets[name as keyof typeof targets](), plan);
  for (const fault of faults) console.log(`${fault}\n`);
  console.log(`${name}: ${plan.count} inputs, ${accepted} results, ${refused} refusals, ${faults.length} faults`);
  if (faults.length > 0) process.exitCode = 1;
}
