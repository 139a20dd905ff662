import { expect, test } from 'vitest';
import { integerPoints, integerRows } from '../../engine/algebra/rational/lattice.ts';
import { rationals } from '../../engine/field/rationals.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';

// The sizes lie on both sides of where the inner products, and then the entries, stop being exact as doubles.
test.each([2, 12, 22, 30, 44, 49, 60, 200])('short vectors are found again after a mixing with %d bits', (bits) => {
  const random = new Random(bits);
  const rank = 7;
  const short = range(0, rank).map((i) => range(0, 3 * rank).map((j) => (j % rank === i ? 1n : 0n)));
  const mixing = Matrix.build(rationals, rank, rank, () =>
    BigInt(
      `0b${range(0, bits)
        .map(() => random.below(2))
        .join('')}`,
    ),
  );
  const found = integerRows(integerPoints(mixing.mul(Matrix.fromRows(rationals, short))));
  expect(found.map((row) => row.join().replaceAll('-', '')).sort()).toEqual(short.map((row) => row.join()).sort());
});
