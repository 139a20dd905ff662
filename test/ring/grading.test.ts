import { expect, test } from 'vitest';
import { primeField } from '../../engine/field/prime.ts';
import { dot, findHeft } from '../../engine/ring/grading.ts';
import { quotientRing } from '../../engine/ring/groebner/basis.ts';
import { PolyMatrix } from '../../engine/ring/poly-matrix.ts';
import { multiply } from '../../engine/ring/poly-product.ts';
import { polynomialRing } from '../../engine/ring/ring.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { randomMap } from '../decompose/planted.ts';

test('a planted positive form is found, and a planted monomial of degree 0 is refused', () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = new Random(seed);
    const rank = 2 + random.below(3);
    const vector = () => range(0, rank).map(() => random.below(11) - 5);
    const form = [1 + random.below(5), ...vector().slice(1)];
    const degrees = range(0, 30)
      .map(vector)
      .filter((degree) => dot(form, degree) > 0);
    const names = range(0, 31).map((v) => `x_${v}`);
    const heft = findHeft(names, degrees, rank);
    expect(degrees.every((degree) => dot(heft, degree) > 0)).toBe(true);
    const opposite = degrees[0].map((value, k) => -value - degrees[1][k]);
    expect(() => findHeft(names.slice(0, degrees.length + 1), [...degrees, opposite], rank)).toThrow(/not positive/);
  }
});

test('the refusal names a monomial of degree 0', () => {
  expect(() => findHeft(['x', 'y'], [[2], [-3]], 1)).toThrow('x^3*y^2 has degree 0');
});

test('products on the dense kernels equal those by the definition', () => {
  const ambient = polynomialRing(primeField(101), ['x', 'y', 'z']);
  const random = new Random(3);
  const ring = quotientRing(ambient, [randomMap(ambient, [[0]], [[3]], random).get(0, 0)]);
  const degrees = (low) => range(0, 24).map((k) => [low + (k % 3)]);
  const [left, right] = [0, 1].map((low) => randomMap(ring, degrees(low), degrees(low + 1), random));
  const entry = (i, j) => ring.sum(range(0, 24).map((k) => ring.mul(left.get(i, k), right.get(k, j))));
  expect(multiply(left, right).equals(PolyMatrix.build(ring, 24, 24, entry))).toBe(true);
});
