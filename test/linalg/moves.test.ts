import { describe, expect, it } from 'vitest';
import { galoisField } from '../../engine/field/galois.ts';
import { primeField } from '../../engine/field/prime.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { named } from '../field/table.ts';

const fields = named([2, 251, 257, 65537].map((p) => primeField(p)).concat(galoisField(2, 8), galoisField(3, 6)));

describe.each(fields)('entries over %s', (_, field) => {
  const random = new Random(2);

  it('are regrouped to their places, in runs of any length', () => {
    for (const d of [1, 1, 1, 2, 3, 4, 5, 16, 17, 47, 400]) {
      const [a, b, c] = [3, 140 / Math.min(d, 14), 9].map((most) => 1 + random.below(Math.floor(most)));
      const A = Matrix.random(field, a * b, c * d, random);
      const entry = (row, column) =>
        A.get(Math.floor(row / c) * b + Math.floor(column / d), (row % c) * d + (column % d));
      expect(A.regroup(a, b, c, d).equals(Matrix.build(field, a * c, b * d, entry))).toBe(true);
    }
  });

  it('are gathered from any columns', () => {
    const A = Matrix.random(field, 23, 500, random);
    for (const indices of [[], [7], range(3, 480), range(0, 90).map(() => random.below(500))]) {
      const expected = Matrix.build(field, 23, indices.length, (i, j) => A.get(i, indices[j]));
      expect(A.selectColumns(indices).equals(expected)).toBe(true);
    }
  });
});
