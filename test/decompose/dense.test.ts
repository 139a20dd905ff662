import { describe, expect, test } from 'vitest';
import { denseCandidates } from '../../engine/decompose/endomorphisms/dense.ts';
import { decomposeSubject } from '../../engine/schedule/subject.ts';
import { galoisField } from '../../engine/field/galois.ts';
import { primeField } from '../../engine/field/prime.ts';
import { MapSpace } from '../../engine/module/pieces/hom0.ts';
import { minimise } from '../../engine/module/minimal/minimise.ts';
import { GradedModule } from '../../engine/module/pieces/pieces.ts';
import { directSum } from '../../engine/module/presentation.ts';
import { singleBlock } from '../../engine/module/blocks.ts';
import { polynomialRing } from '../../engine/ring/ring.ts';
import { Random } from '../../engine/support/random.ts';
import { named } from '../field/table.ts';
import { indecomposables, randomModule, scramble } from './planted.ts';

const repeat = (...counts) => counts.flatMap((count, degree) => Array(count).fill(degree));
const linear = (rows, columns) => [repeat(rows), repeat(0, columns)];

const shapes = {
  square: [linear(6, 6), linear(5, 5)],
  wide: [linear(6, 8), linear(4, 4)],
  tall: [linear(8, 6), linear(5, 4)],
  'wide and tall': [linear(5, 7), linear(7, 5)],
  'twice as wide': [linear(5, 10), linear(3, 6)],
  'two degrees of relations': [[repeat(7), repeat(0, 2, 5)], linear(3, 3)],
  'two degrees of generators': [
    [repeat(3, 5), repeat(0, 0, 10)],
    [repeat(1, 2), repeat(0, 0, 3)],
  ],
};

describe.each(named([primeField(2), primeField(3), galoisField(2, 2), primeField(32003)]))(
  'spinning over %s',
  (_, field) => {
    const ring = polynomialRing(field, ['x', 'y', 'z', 'w']);

    test.each(Object.entries(shapes))('finds the same End_0 as plain elimination: %s', (_, blocks) => {
      let spun = 0;
      for (let seed = 0; seed < 3; seed++) {
        const random = new Random(seed);
        const [first, second] = blocks.map(([generators, relations]) =>
          randomModule(ring, generators, relations, random),
        );
        const nilpotents = indecomposables(ring, random)[6].module;
        const sum = scramble(directSum(ring, [first, first, second, nilpotents]), random);
        const module = GradedModule.finest(minimise(sum).module);
        const space = new MapSpace(module, module);
        const candidates = denseCandidates(space, 0)?.columns();
        if (!candidates) continue;
        spun++;
        expect(space.solve(candidates).columns).toBe(space.solve().columns);
        expect(candidates.columns).toBeLessThan(space.size / 2);
      }
      // A plan that promises little is given up.
      expect(spun).toBeGreaterThanOrEqual(2);
    });
  },
);

test.each([
  [
    'large summands',
    [
      [26, 26, 2],
      [25, 30, 2],
      [9, 9, 1],
    ],
  ],
  [
    'many copies',
    [
      [4, 4, 9],
      [3, 4, 5],
    ],
  ],
])('a dense sum with %s is split and classified', (_, blocks) => {
  const ring = polynomialRing(primeField(32003), ['x', 'y', 'z', 'w']);
  const random = new Random(1);
  const parts = blocks.flatMap(([rows, columns, copies]) =>
    Array(copies).fill(randomModule(ring, ...linear(rows, columns), random)),
  );
  const { classes } = decomposeSubject({
    setting: 'graded',
    blocks: singleBlock(scramble(directSum(ring, parts), random)),
    notes: [],
  });
  const found = classes.map(({ module, multiplicity }) => [
    module.degrees.length,
    module.relations.columnCount,
    multiplicity,
  ]);
  expect(found.sort()).toEqual([...blocks].sort());
});
