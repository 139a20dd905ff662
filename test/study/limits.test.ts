import { describe, expect, test } from 'vitest';
import type { IterateClass } from '../../engine/result/study.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { iterateLimits } from '../../engine/verify/studies/limits.ts';
import { graphOf, nextMultiplicities } from '../../engine/verify/studies/multiplicities.ts';

const classesOf = (matrix: number[][]) =>
  matrix.map((row) => ({
    pushforward: row.flatMap((multiplicity, index) => (multiplicity ? [{ index, multiplicity }] : [])),
  })) as IterateClass[];

const limits = (matrix: number[][], p: number) =>
  iterateLimits(
    classesOf(matrix),
    matrix.map((_, i) => BigInt(i === 0)),
    p,
    false,
  );

describe('limits of multiplicities', () => {
  test('a class that is left behind has the limit 0', () => {
    expect(
      limits(
        [
          [1, 3, 0],
          [0, 3, 1],
          [0, 1, 3],
        ],
        2,
      ),
    ).toEqual({ exponent: 2, byResidue: [['0', '1/2', '1/2']] });
  });

  test('two closed parts share the limit as they are fed', () => {
    expect(
      limits(
        [
          [1, 1, 3],
          [0, 5, 0],
          [0, 0, 5],
        ],
        5,
      )?.byResidue,
    ).toEqual([['0', '1/4', '3/4']]);
  });

  test('a periodic graph has a limit for each residue', () => {
    expect(
      limits(
        [
          [0, 9],
          [1, 0],
        ],
        3,
      ),
    ).toEqual({
      exponent: 1,
      byResidue: [
        ['1', '0'],
        ['0', '3'],
      ],
    });
  });

  test('a smaller power of p among the eigenvalues is not taken for the growth', () => {
    expect(
      limits(
        [
          [2, 1],
          [0, 4],
        ],
        2,
      ),
    ).toEqual({ exponent: 2, byResidue: [['0', '1/2']] });
  });

  test('nothing is claimed where there is no limit', () => {
    expect(
      limits(
        [
          [2, 1],
          [0, 2],
        ],
        2,
      ),
    ).toBeUndefined();
    expect(
      limits(
        [
          [2, 1],
          [0, 3],
        ],
        2,
      ),
    ).toBeUndefined();
  });

  test('on random graphs they agree with a far iterate', () => {
    const random = new Random(1);
    for (const n of range(1, 13)) {
      const matrix = range(0, n).map((i) => {
        const row = range(0, n).map((j) => Number(i === j));
        for (let k = 1; k < 9; k++) row[random.below(n)]++;
        return row;
      });
      let counts = matrix.map((_, i) => BigInt(i === 0));
      for (let e = 0; e < 300; e++) counts = nextMultiplicities(graphOf(classesOf(matrix)), counts);
      const found = limits(matrix, 3)!;
      expect(found.exponent).toBe(2);
      found.byResidue[0].forEach((text, i) => {
        const [top, bottom = 1] = text.split('/').map(Number);
        expect(Number(counts[i]) / 9 ** 300).toBeCloseTo(top / bottom, 9);
      });
    }
  });
});
