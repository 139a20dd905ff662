import { expect, test } from 'vitest';
import { decompose } from '../../engine/index.ts';
import { Random } from '../../engine/support/random.ts';

// Sparse input is split through its finer grading. A linear change of coordinates destroys that grading, and must
// change nothing in the answer.

const names = ['x', 'y', 'z'];

function randomCase(seed) {
  const random = new Random(seed);
  const below = (bound) => random.word() % bound;
  const pick = (list) => list[below(list.length)];
  const [field, p] = pick([
    ['ZZ/2', 2],
    ['ZZ/3', 3],
    ['(GF 4)', 2],
    ['ZZ/5', 5],
  ]);
  const scalar = () => (field === '(GF 4)' ? pick(['1', 'a', '(a+1)']) : String(1 + below(p - 1)));
  const term = (degree) => [scalar(), ...Array.from({ length: degree }, () => `<${pick(names)}>`)].join('*');
  const form = (degree) => (below(3) === 0 ? `${term(degree)}+${term(degree)}` : term(degree));
  const list = (count, item) => Array.from({ length: count }, item).join(',');
  const ideal = list(1 + below(3), () => form(2 + below(2)));
  const [rows, columns] = [1 + below(3), 1 + below(4)];
  const entries = list(rows, () => `{${list(columns, () => (below(3) === 0 ? '0' : form(1)))}}`);
  const subject = pick([
    p < 5 ? 'frobeniusPushforward(1, M)' : 'M ** M',
    'frobeniusPushforward(1, R)',
    'coker (res(M, LengthLimit => 3)).dd_3',
    'Hom(M, M)',
    'M ** M',
  ]);
  const template = `R = ${field}[x,y,z]/(${ideal})\nM = coker map(R^${rows}, R^{${columns}:-1}, {${entries}})\n${subject}`;
  // Three shears, one after the other, are invertible.
  const x = `(x+${scalar()}*y+${scalar()}*z)`;
  const y = `(y+${scalar()}*${x}+${scalar()}*z)`;
  return { template, mixed: { x, y, z: `(z+${scalar()}*${x}+${scalar()}*${y})` } };
}

function shapeOf({ summands }) {
  const families = Map.groupBy(summands, (summand) => summand.family);
  const describe = ({ multiplicity, degrees, rank, residueDegree, presentation }) =>
    JSON.stringify([multiplicity, degrees.flat().sort(), rank, residueDegree, presentation[0].length]);
  return Array.from(families.values(), (family) => family.map(describe).sort().join()).sort();
}

test('a linear change of coordinates changes no class, family or residue degree', () => {
  for (let seed = 0; seed < 40; seed++) {
    const { template, mixed } = randomCase(seed);
    const sparse = template.replaceAll(/<(.)>/g, '$1');
    const dense = template.replaceAll(/<(.)>/g, (_, name) => mixed[name]);
    expect(shapeOf(decompose(dense, { seed })), dense).toEqual(shapeOf(decompose(sparse)));
  }
});
