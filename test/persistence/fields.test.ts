import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fileOf } from '../../bench/planted-persistence.ts';
import { primeField } from '../../engine/field/prime.ts';
import { studyExport } from '../../engine/formats/latex/export.ts';
import { studyText } from '../../engine/formats/study/text.ts';
import { compareFields } from '../../engine/studies.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { randomModule, run } from './support.ts';

const planes = readFileSync(new URL('../../examples/persistence/four-subspaces.scc', import.meta.url), 'utf8');

/** Four subspaces of k^2n, for each n by n matrix: the axes, the diagonal and the graph of the matrix. */
function quadruples(matrices: number[][][], freeGenerators = 0): string {
  let start = 0;
  const relations = matrices.flatMap((matrix) => {
    const [n, first] = [matrix.length, start];
    start += 2 * n;
    return matrix.flatMap((row, i) => [
      `0 3 ; ${first + i}`,
      `1 2 ; ${first + n + i}`,
      `2 1 ; ${first + i} ${first + n + i}`,
      `3 0 ; ${first + i} ${row.map((entry, j) => `${first + n + j}:${entry}`).join(' ')}`,
    ]);
  });
  const generators = [...range(0, start).map(() => '0 0 ;'), ...range(0, freeGenerators).map((i) => `${i} 9 ;`)];
  return ['scc2020', '2', `${relations.length} ${generators.length} 0`, ...relations, ...generators].join('\n');
}

const companion = (a: number, b: number) => [
  [0, 1],
  [a, b],
];

test('a summand splits into conjugates over the field that one run predicts', () => {
  expect(compareFields(planes, []).suggestions).toEqual(['GF(2,2)']);
  const { columns } = compareFields(planes, ['GF 4', 'GF 8', 'GF 16', 'ZZ/7']);
  expect(columns.map(({ field, summands, extension }) => [field, summands.length, extension])).toMatchObject([
    ['ZZ/2', 1, undefined],
    ['ZZ/7', 2, undefined],
    ['GF(2,2)', 2, { of: 0, conjugates: [[0, 1]] }],
    ['GF(2,3)', 1, { of: 0, conjugates: [] }],
    ['GF(2,4)', 2, { of: 2, conjugates: [] }],
  ]);
});

test('the matching tells apart summands with the same grades, and keeps multiplicities', () => {
  const source = quadruples([companion(2, 0), companion(3, 0), companion(3, 0)]);
  for (const root of [2, 3]) {
    const [small, large] = compareFields(source, [`toField(QQ[t]/(t^2-${root}))`], { field: 'QQ' }).columns;
    const split = large.extension!.parts.findIndex((terms) => terms.length === 2);
    const copies = root - 1;
    expect(small.summands[split].multiplicity).toBe(copies);
    expect(large.extension!.conjugates.flat().map((i) => large.summands[i].multiplicity)).toEqual([copies, copies]);
    expect(large.summands).toHaveLength(3);
  }
});

test('a field over which the file is no module is skipped with the reason', () => {
  const { skipped } = compareFields('scc2020\n1\n1 1 0\n1 ; 0:1/3\n0 ;', ['ZZ/3', 'QQ']);
  expect(skipped).toEqual([{ field: 'ZZ/3', reason: expect.stringContaining('"1/3" is not an element of ZZ/3') }]);
  expect(compareFields('scc2020\n2\n0 0 0', ['GF 4']).columns[1].summands).toEqual([]);
});

test('extending the summands gives what the file gives over the larger field', () => {
  const random = new Random(1);
  const figures = ({ summands }) =>
    summands.map(({ multiplicity, degrees, interval }) => JSON.stringify([multiplicity, degrees, interval])).sort();
  for (const parameters of [1, 2, 3, 2, 2, 3]) {
    const source = fileOf(
      randomModule(primeField(3), random, { parameters, generators: 14, relations: 18, side: 3 }),
      parameters,
    );
    const { columns } = compareFields(source, ['GF 9'], { field: 'ZZ/3' });
    expect(figures(columns[1])).toEqual(figures(run(source, { field: 'GF 9' })));
  }
});

test('of many classes, the reports show those that split', () => {
  const study = compareFields(quadruples([companion(1, 1)], 500), ['GF 4']);
  expect(studyText(study)).toMatch(/Of the 501 classes over ZZ\/2, only those that split are shown[^]*2 conjugates/);
  expect(studyExport(study).text.match(/has generators at/g)).toHaveLength(3);
});
