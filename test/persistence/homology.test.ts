import { describe, expect, it } from 'vitest';
import { isAtMost, join } from '../../engine/module/persistence/grades.ts';
import { vectorOf } from '../../engine/module/persistence/vectors.ts';
import { range, sumOf } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { subsets } from '../../engine/support/subsets.ts';
import { dimensionOf, fields, grid, rankAt, run } from './support.ts';

/** The 3-skeleton of a simplex on six vertices, filtered at random. */
function randomComplex(field, parameters, random) {
  const terms: { name: string; grade: number[]; vector }[][] = [];
  for (let degree = 0; degree <= 3; degree++) {
    const below = terms[degree - 1];
    terms.push(
      [...subsets(6, degree + 1)].map((simplex) => {
        const faces = below
          ? simplex.map((_, k) => below.findIndex(({ name }) => name === String(simplex.toSpliced(k, 1))))
          : [];
        const own = range(0, parameters).map(() => random.below(degree + 2));
        const grade = faces.map((face) => below[face].grade).reduce(join, own);
        return {
          name: String(simplex),
          grade,
          vector: vectorOf(
            field,
            faces,
            faces.map((_, k) => field.fromInteger((-1) ** k)),
          ),
        };
      }),
    );
  }
  return terms;
}

describe.each(fields)('over $name', (field) => {
  it.each([1, 2, 3])('homology in %i parameters has the dimensions of dense elimination', (parameters) => {
    for (let seed = 0; seed < 3; seed++) {
      const terms = randomComplex(field, parameters, new Random(seed));
      const line = ({ grade, vector }) =>
        [...grade, ';', ...vector.indices.map((index, k) => `${index}:${field.format(vector.values[k])}`)].join(' ');
      const blocks = terms.toReversed();
      const source = [
        'scc2020',
        parameters,
        blocks.map((block) => block.length).join(' '),
        ...blocks.flat().map(line),
      ].join('\n');
      for (const homology of range(0, 4)) {
        const { summands } = run(source, { field: field.name, homology });
        const points = grid(parameters, 5);
        const found = points.map((grade) => sumOf(summands, (s) => s.multiplicity * dimensionOf(field, s, grade)));
        const expected = points.map((grade) => {
          const cells = terms[homology].filter((cell) => isAtMost(cell.grade, grade)).length;
          return (
            cells - rankAt(field, terms[homology], 20, grade) - rankAt(field, terms[homology + 1] ?? [], 20, grade)
          );
        });
        expect(found).toEqual(expected);
      }
    }
  });
});

it('presents cycles that are not free', () => {
  const koszul = 'scc2020\n3\n3 1 0\n1 0 0 ; 0\n0 1 0 ; 0\n0 0 1 ; 0\n0 0 0 ;';
  expect(run(koszul, { homology: 1 }).summands).toMatchObject([
    { generators: 3, rank: 2, relations: [{ degree: ['1', '1', '1'] }] },
  ]);
});
