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

/** A field, and the numbers of generators in the degrees 0, 1, ... of a summand. Its relations have the next degree. */
const cases = [
  [rationals, [6]],
  [rationals, [12]],
  [rationals, [6, 6]],
  [rationals, [10, 10]],
  [gaussian, [6]],
  [cubic, [4]],
] as const;

const digits = (text: string): number =>
  (text.match(/\d+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 1);

function timed(script: string): { seconds: string; presentation: string } {
  const before = process.cpuUsage();
  const { summands, complete } = decompose(script) as ModuleResult;
  const seconds = (process.cpuUsage(before).user / 1e6).toFixed(1);
  if (!complete || summands.length !== 1 || summands[0].multiplicity !== 3) throw new Error('Wrong summands');
  return { seconds, presentation: summands[0].presentation.join() };
}

for (const [field, counts] of cases) {
  const ring = polynomialRing(field, ['x', 'y', 'z']);
  const random = new Random(1);
  const generators = counts.flatMap((count, degree) => range(0, count).fill(degree));
  const M = randomModule(ring, generators, range(0, generators.length + 1).fill(counts.length), random);
  const script = scriptOf(scramble(directSum(ring, [M, M, M]), random));
  const { seconds, presentation } = timed(script);
  const finite = field === rationals ? ` (${timed(script.replace('QQ', 'ZZ/32003')).seconds} over ZZ/32003)` : '';
  const lengths = `${digits(script)} digits in, ${digits(presentation)} out`;
  console.log(`${field.name}, 3 x (${counts.join(' + ')}) generators: ${seconds} CPU seconds${finite}, ${lengths}`);
}
