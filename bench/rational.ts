/** Densely mixed sums in characteristic 0. Run with `node bench/rational.ts`. */
import { decompose } from '../engine/index.ts';
import { parseField } from '../engine/language/evaluate.ts';
import { directSum } from '../engine/module/presentation.ts';
import type { ModuleResult } from '../engine/result/result.ts';
import { polynomialRing } from '../engine/ring/ring.ts';
import { range } from '../engine/support/lists.ts';
import { Random } from '../engine/support/random.ts';
import { randomModule, scramble, scriptOf } from './planted-modules.ts';

const [rationals, gaussian, cubic] = ['QQ', 'toField(QQ[i]/(i^2+1))', 'toField(QQ[c]/(c^3-2))'].map((text) =>
  parseField(text),
);
const cases = [
  [rationals, 6],
  [rationals, 12],
  [gaussian, 6],
  [cubic, 4],
] as const;

const digits = (text: string): number =>
  (text.match(/\d+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 1);

for (const [field, size] of cases) {
  const ring = polynomialRing(field, ['x', 'y', 'z']);
  const random = new Random(1);
  const M = randomModule(ring, range(0, size).fill(0), range(0, size + 1).fill(1), random);
  const script = scriptOf(scramble(directSum(ring, [M, M, M]), random));
  const before = process.cpuUsage();
  const { summands, complete } = decompose(script) as ModuleResult;
  const seconds = (process.cpuUsage(before).user / 1e6).toFixed(1);
  if (!complete || summands.length !== 1 || summands[0].multiplicity !== 3)
    throw new Error(`Wrong summands over ${field.name}`);
  const lengths = `${digits(script)} digits in, ${digits(summands[0].presentation.join())} out`;
  console.log(`${field.name}, 3 x ${size} generators: ${seconds} CPU seconds, ${lengths}`);
}
