/** The summands of each double point, with their times. Run with `node bench/double-points.ts` after `npm run build`. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { ModuleResult, Summand } from '../engine/result/result.ts';
import { packagePath } from '../main/layout.ts';
import { measure } from './cases/ours.ts';

const folder = packagePath('examples/double-points');
const repeated = (multiplicity: number, text: string): string =>
  multiplicity > 1 ? `${multiplicity} × ${text}` : text;

function generatorsOf({ multiplicity, generators, formal }: Summand): string {
  const parts = formal?.map((part) => repeated(part.multiplicity, String(part.generators)));
  return repeated(multiplicity, parts ? `[${parts.join(', ')}]` : String(generators));
}

function extent({ complete, summands }: ModuleResult): string {
  if (summands.some(({ status }) => status === 'undecided')) return 'undecided';
  return complete ? 'locally' : summands.length > 1 ? 'in part only formally' : 'only formally';
}

console.log('| p | type | generators of the summands | splits | seconds | MB |\n| --- | --- | --- | --- | --- | --- |');
for (const name of readdirSync(folder).sort()) {
  const [, p, letter, n, r] = /^p(\d+)-(\w)(\d+)-(\d+)/.exec(name) ?? [];
  const { result, processSeconds, megabytes } = measure(join(folder, name), { repeats: 1 });
  const { summands } = result as ModuleResult;
  const cells = [
    p,
    `${letter.toUpperCase()}_${n}^${r}`,
    summands.map(generatorsOf).join(', '),
    extent(result as ModuleResult),
  ];
  console.log(`| ${[...cells, processSeconds.toFixed(1), megabytes.toFixed(0)].join(' | ')} |`);
}
