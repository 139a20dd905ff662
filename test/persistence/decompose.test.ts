import { describe, expect, it } from 'vitest';
import { mixed, plantSummands, sumOfModels } from '../../bench/planted-persistence.ts';
import { primeField } from '../../engine/field/prime.ts';
import { rationals } from '../../engine/field/rationals.ts';
import { decompose } from '../../engine/index.ts';
import { denseRows } from '../../engine/linalg/sparse-vector.ts';
import { groupBy, range, sumOf } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { dimensionOf, fields, grid, randomModule, rankAt, run, split } from './support.ts';

const signature = (generators, relations, interval, copies) =>
  `${generators.map(String).sort().join(' ')} | ${relations.map(String).sort().join(' ')} | ${interval} x${copies}`;

const signatures = ({ summands }) =>
  summands
    .map((s) =>
      signature(
        s.degrees,
        s.relations.map(({ degree }) => degree),
        s.interval,
        s.multiplicity,
      ),
    )
    .sort();

function barcode({ field, generators, relations }) {
  const order = range(0, generators.length).sort((a, b) => generators[a][0] - generators[b][0]);
  const killers = new Map();
  for (const { grade, vector } of relations.toSorted((a, b) => a.grade[0] - b.grade[0])) {
    let column = denseRows(field, [vector], order.length).selectColumns(order).row(0);
    const low = () => column.findLastIndex((value) => !field.isZero(value));
    while (killers.has(low())) {
      const other = killers.get(low()).column;
      const factor = field.mul(column[low()], field.inv(other[low()]));
      column = column.map((value, k) => field.sub(value, field.mul(factor, other[k])));
    }
    if (low() >= 0) killers.set(low(), { column, death: grade[0] });
  }
  const bars = order.map((generator, k) => [generators[generator][0], killers.get(k)?.death]);
  return bars.filter(([birth, death]) => birth !== death).map(String);
}

function scriptOf({ field, generators, relations }, parameters) {
  const names = ['x', 'y', 'z'].slice(0, parameters);
  const free = (grades) => `R^{${grades.map((grade) => `{${grade.map((value) => -value)}}`)}}`;
  const rows = generators.map((start, i) =>
    relations.map(({ grade, vector }) => {
      const value = vector.values[vector.indices.indexOf(i)];
      if (value === undefined) return '0';
      return `(${field.format(value)})*${names.map((name, k) => `${name}^${grade[k] - start[k]}`).join('*')}`;
    }),
  );
  const degrees = names.map((_, i) => `{${names.map((_, j) => Number(i === j))}}`);
  return `R = ${field.name}[${names}, Degrees => {${degrees}}]
    coker map(${free(generators)}, ${free(relations.map(({ grade }) => grade))}, {${rows.map((row) => `{${row}}`)}})`;
}

describe.each(fields)('over $name', (field) => {
  it('finds planted summands with tied grades after graded changes of basis', () => {
    for (let seed = 0; seed < 40; seed++) {
      const random = new Random(seed);
      const planted = plantSummands(seed, 1 + (seed % 4), random);
      const expected = [...groupBy(planted, (model) => JSON.stringify(model)).values()].map(([model, ...more]) =>
        signature(
          model.generators,
          model.relations.map(([grade]) => grade),
          model.interval,
          more.length + 1,
        ),
      );
      const result = split(mixed(sumOfModels(field, planted), 4, random), 2, { seed });
      expect(signatures(result)).toEqual(expected.sort());
      expect(result).toMatchObject({ complete: true, verified: true });
    }
  });

  it('gives the barcode of the usual reduction in one parameter', () => {
    for (let seed = 0; seed < 30; seed++) {
      const shape = { parameters: 1, generators: 1 + seed, relations: seed, side: 2 + (seed % 9) };
      const module = randomModule(field, new Random(seed), shape);
      const bars = split(module, 1).summands.flatMap(({ degrees, relations, multiplicity }) =>
        Array(multiplicity).fill(String([degrees, relations[0]?.degree])),
      );
      expect(bars.sort()).toEqual(barcode(module).sort());
    }
  });

  it.each([2, 3])('agrees with the general engine in %i parameters', (parameters) => {
    const classes = ({ summands }) =>
      summands
        .map((s) => `${s.degrees.map(String).sort().join(' ')} x${s.multiplicity} r${s.rank} d${s.residueDegree}`)
        .sort();
    for (let seed = 0; seed < 25; seed++) {
      const shape = { parameters, generators: 2 + (seed % 7), relations: 1 + (seed % 9), side: 1 + (seed % 3) };
      const module = randomModule(field, new Random(seed), shape);
      expect(classes(split(module, parameters))).toEqual(classes(decompose(scriptOf(module, parameters))));
    }
  });

  it('keeps the Hilbert function, and in two parameters marks just the thin summands as intervals', () => {
    for (let seed = 0; seed < 30; seed++) {
      const module = randomModule(field, new Random(seed), { parameters: 2, generators: 12, relations: 14, side: 4 });
      const { summands } = split(module);
      const points = grid(2, 6);
      const tables = summands.map((summand) => points.map((grade) => dimensionOf(field, summand, grade)));
      const born = (grade) => module.generators.filter(([x, y]) => x <= grade[0] && y <= grade[1]).length;
      expect(
        points.map((_, k) => sumOf(range(0, tables.length), (i) => summands[i].multiplicity * tables[i][k])),
      ).toEqual(points.map((grade) => born(grade) - rankAt(field, module.relations, 12, grade)));
      expect(summands.map(({ interval }) => interval)).toEqual(tables.map((table) => Math.max(...table) === 1));
    }
  });
});

/** Four subspaces of k^n + k^n at incomparable grades: both axes, the diagonal and the graph of a matrix. */
function fourSubspaces(matrix) {
  const n = matrix.length;
  const unit = (i) => range(0, n).map((j) => Number(i === j));
  const zero = Array(n).fill(0);
  const relations = matrix.flatMap((row, i) => [
    [
      [0, 3],
      [...unit(i), ...zero],
    ],
    [
      [1, 2],
      [...zero, ...unit(i)],
    ],
    [
      [2, 1],
      [...unit(i), ...unit(i)],
    ],
    [
      [3, 0],
      [...unit(i), ...row],
    ],
  ]);
  return { interval: false, generators: Array(2 * n).fill([0, 0]), relations };
}

describe('summands that their grades do not determine', () => {
  const figures = (field, matrices, options = {}) =>
    split(mixed(sumOfModels(field, matrices.map(fourSubspaces)), 6, new Random(1)), 2, options)
      .summands.map((s) => [s.generators, s.multiplicity, s.residueDegree, s.proof!.algebraDimension])
      .sort();
  const rotation = [
    [0, 1],
    [-1, 0],
  ];

  it.each([primeField(7), rationals])('are told apart by their cross ratio over $name', (field) => {
    expect(figures(field, [[[2]], [[3]], [[2]], [[2]], [[4]], [[3]]])).toEqual([
      [2, 1, 1, 1],
      [2, 2, 1, 1],
      [2, 3, 1, 1],
    ]);
  });

  it('stay whole when the endomorphisms are local but more than the scalars', () => {
    expect(
      figures(primeField(5), [
        [
          [2, 1],
          [0, 2],
        ],
        [[2]],
      ]),
    ).toEqual([
      [2, 1, 1, 1],
      [4, 1, 1, 2],
    ]);
  });

  it('split only over a field with the eigenvalues', () => {
    const both = [
      [2, 2, 1, 1],
      [2, 2, 1, 1],
    ];
    expect(figures(primeField(3), [rotation, rotation])).toEqual([[4, 2, 2, 2]]);
    expect(figures(rationals, [rotation, rotation])).toEqual([[4, 2, 2, 2]]);
    expect(figures(primeField(5), [rotation, rotation])).toEqual(both);
    expect(figures(primeField(3), [rotation, rotation], { field: 'GF 9' })).toEqual(both);
    expect(figures(rationals, [rotation, rotation], { field: 'toField(QQ[i]/(i^2+1))' })).toEqual(both);
  });

  it('are split when they share the block with later generators', () => {
    const field = primeField(5);
    for (let seed = 0; seed < 10; seed++) {
      const random = new Random(seed);
      const planted = [fourSubspaces(rotation), ...plantSummands(12, 2, random)];
      const { summands } = split(mixed(sumOfModels(field, planted), 8, random));
      expect(sumOf(summands, (summand) => summand.multiplicity)).toBe(planted.length + 1);
    }
  });
});

it('does not mark a thin module in three parameters whose maps around a loop multiply to -1', () => {
  const file = (sign) => `scc2020\n3\n6 3 0
    1 1 0 ; 0 1:-1\n0 1 1 ; 1 2:-1\n1 0 1 ; 0 2:${sign}\n1 1 1 ; 0\n1 1 1 ; 1\n1 1 1 ; 2\n1 0 0 ;\n0 1 0 ;\n0 0 1 ;`;
  expect(run(file(-1), { field: 'QQ' }).summands).toMatchObject([{ generators: 3, interval: true }]);
  expect(run(file(1), { field: 'QQ' }).summands).toMatchObject([{ generators: 3, interval: false }]);
});
