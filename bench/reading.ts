/** Reading must take time in proportion to the size of a script. Run with `node bench/reading.ts`. */
import { evaluateScript } from '../engine/language/evaluate.ts';
import { range } from '../engine/support/lists.ts';
import { Random } from '../engine/support/random.ts';

const random = new Random(1);
const scalar = (): number => random.below(32003);
const form = (coefficient: () => string | number): string =>
  [...'xyzw'].map((name) => `${coefficient()}*${name}`).join('+');

/** Copies of a part, as many as fill the size. */
function filled(size: number, part: (index: number) => string, separator: string): string {
  const parts: string[] = [];
  for (let length = 0; length < size; length += parts[parts.length - 1].length + separator.length)
    parts.push(part(parts.length));
  return parts.join(separator);
}

function matrixScript(field: string, entry: () => string): (size: number) => string {
  return (size) => `R = ${field}[x,y,z,w]\nmatrix{${filled(size, () => `{${range(0, 400).map(entry)}}`, ',\n')}}`;
}

const shapes: Record<string, (size: number) => string> = {
  'dense matrix, ZZ/32003': matrixScript('ZZ/32003', () => form(scalar)),
  'dense matrix, QQ': matrixScript('QQ', () => form(() => `(${scalar()}/${1 + random.below(9)})`)),
  'dense matrix, GF 49': matrixScript('(GF 49)', () => form(() => `(${random.below(7)}*a+${random.below(7)})`)),
  'sparse matrix': matrixScript('ZZ/32003', () => (random.below(20) === 0 ? random.pick([...'xyzw']) : ' 0')),
  'one sum': (size) =>
    `R = ZZ/32003[x,y]\nf = ${filled(size, (k) => `${scalar()}*x^${k % 1000}*y^${Math.floor(k / 1000)}`, ' + ')}\nmatrix{{f}}`,
  statements: (size) => `R = ZZ/32003[x,y,z,w]\n${filled(size, (k) => `f${k} = ${form(scalar)} -- a form`, '\n')}\nR`,
};

function seconds(work: () => unknown): string {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return ((user + system) / 1e6).toFixed(2).padStart(8);
}

console.log(`${'CPU seconds'.padEnd(26)}    1 MB   10 MB`);
for (const [name, script] of Object.entries(shapes)) {
  const texts = [1e6, 1e7].map(script);
  console.log(name.padEnd(26) + texts.map((text) => seconds(() => evaluateScript(text))).join(''));
}
