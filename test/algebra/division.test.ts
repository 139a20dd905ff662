import { expect, test } from 'vitest';
import { lllTransform } from '../../engine/algebra/rational/lll.ts';
import { splitAlgebra } from '../../engine/algebra/split.ts';
import { splittingField } from '../../engine/algebra/splitting-field.ts';
import { embedding } from '../../engine/field/embedding.ts';
import { rationals } from '../../engine/field/rationals.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { adjoin, cubic, gaussian } from '../field/table.ts';
import {
  companion,
  fullMatrices,
  kronecker,
  powers,
  quaternions,
  quotientRing,
  randomInvertible,
  scalars,
  scramble,
  tensor,
} from './algebras.ts';
import { checkedShapes } from './planted.ts';

const quadratic = (d) => adjoin(rationals, [-d, 0, 1], 's');
const symbol = (a, b, field = rationals) => quaternions(field, field.fromInteger(a), field.fromInteger(b));
const hamilton = symbol(-1, -1);
const repeated = (copies, generators) => tensor(fullMatrices(rationals, copies), scalars(rationals, generators));

function shapesOf(planted, seed = 1) {
  const random = new Random(seed);
  const basis = scramble(planted, random);
  return checkedShapes(basis, splitAlgebra(basis, random));
}

/** A soluble a x^2 + b y^2 = z^2 has a solution with |x| <= sqrt|b| and |y| <= sqrt|a| (Holzer). */
function hasPoint(a, b) {
  const box = range(0, 31);
  return box.some((x) => box.some((y) => x + y > 0 && Number.isInteger(Math.sqrt(a * x * x + b * y * y))));
}

test('a quaternion algebra over QQ splits exactly when its conic has a point', () => {
  const random = new Random(1);
  const coefficient = () => (1 + random.below(30)) * random.pick([1, 1, -1]);
  for (const seed of range(0, 60)) {
    const [a, b] = [coefficient(), coefficient()];
    expect(shapesOf(symbol(a, b), seed), `(${a}, ${b})`).toEqual(hasPoint(a, b) ? ['2:1:0', '2:1:0'] : ['4:4:0']);
  }
});

test.each([-1, -2, -3, -7, -15, 2, 5, -10009, -1000003, -1000039, -223092870])(
  "Hamilton's quaternions split over the square root of %i unless a place above 2 or infinity has degree 1",
  (d) => {
    const splits = d < 0 && (d - 1) % 8 !== 0;
    expect(shapesOf(symbol(-1, -1, quadratic(d)))).toEqual(splits ? ['2:1:0', '2:1:0'] : ['4:4:0']);
    expect(shapesOf(tensor(hamilton, quotientRing(rationals, [-d, 0, 1])))).toEqual(
      splits ? ['4:2:0', '4:2:0'] : ['8:8:0'],
    );
  },
);

test.each([-1, 13, -47, 1009])('a planted point on a conic over the square root of %i is enough to split', (d) => {
  const [field, random] = [quadratic(d), new Random(d)];
  for (const seed of range(0, 2)) {
    const [a, x, z] = range(0, 3).map(() => field.random(random));
    const b = field.sub(field.mul(z, z), field.mul(a, field.mul(x, x)));
    expect(shapesOf(quaternions(field, a, b), seed)).toEqual(['2:1:0', '2:1:0']);
  }
});

test('primes beyond 2^31 are handled, and a discriminant that resists factoring is undecided', () => {
  const p = 2n ** 61n - 1n;
  expect(splitAlgebra(symbol(-1, p), new Random(0))[0].verdict.detail).toContain(`above ${p}`);
  expect(shapesOf(symbol(2, p))).toEqual(['2:1:0', '2:1:0']);
  expect(splitAlgebra(symbol(-1, p * (2n ** 89n - 1n)), new Random(0))[0].verdict).toEqual({
    kind: 'undecided',
    reason: expect.stringContaining('46 digits that could not be factored'),
  });
});

test.each([
  [2, ['9:9:0']],
  [7, ['3:1:0', '3:1:0', '3:1:0']],
  [13, ['3:1:0', '3:1:0', '3:1:0']],
])('the cyclic algebra of degree 3 and conductor 7 with u^3 = %i splits if that is a norm', (c, shapes) => {
  const theta = companion(rationals, [-1n, -2n, 1n, 1n]);
  const conjugate = theta.mul(theta).addScaled(-2n, Matrix.identity(rationals, 3));
  const galois = Matrix.beside(powers(conjugate).map((a) => a.selectColumns([0])));
  const u = kronecker(companion(rationals, [BigInt(-c), 0n, 0n, 1n]), galois);
  const field = tensor(scalars(rationals, 3), powers(theta));
  expect(shapesOf(powers(u, 3).flatMap((a) => field.map((b) => a.mul(b))))).toEqual(shapes);
});

test.each([
  ['QQ(i), four times', () => tensor(repeated(4, 1), quotientRing(rationals, [1, 0, 1])), Array(4).fill('2:2:0')],
  [
    'a cubic field, four times',
    () => tensor(repeated(4, 1), quotientRing(rationals, [-2, 0, 0, 1])),
    Array(4).fill('3:3:0'),
  ],
  ['quaternions, three times', () => tensor(repeated(3, 1), hamilton), Array(3).fill('4:4:0')],
  ['three generators, three times', () => repeated(3, 3), Array(3).fill('3:1:0')],
  ['four generators, four times', () => repeated(4, 4), Array(4).fill('4:1:0')],
  ['a product of two quaternion algebras', () => tensor(hamilton, symbol(2, 3)), ['8:4:0', '8:4:0']],
  ['quaternions with a radical', () => tensor(hamilton, quotientRing(rationals, [0, 0, 1])), ['8:4:4']],
  [
    'split quaternions with a radical',
    () => tensor(symbol(2, 7), quotientRing(rationals, [0, 0, 1])),
    ['4:1:1', '4:1:1'],
  ],
  ['quaternions over a cubic field', () => symbol(-1, -1, cubic), ['4:4:0']],
  [
    'three generators over QQ(i)',
    () => tensor(fullMatrices(gaussian, 3), scalars(gaussian, 3)),
    Array(3).fill('3:1:0'),
  ],
])('scrambled: %s', (_, planted, shapes) => {
  expect(shapesOf(planted())).toEqual(shapes);
});

test('a hint splits a conic whose discriminant is too hard to factor', () => {
  const p = (2n ** 61n - 1n) * (2n ** 89n - 1n);
  const z = 10n ** 40n + 7n;
  const basis = symbol(p, z * z - p * 3n ** 60n);
  const singular = basis[0]
    .scale(z)
    .addScaled(3n ** 30n, basis[1])
    .add(basis[2]);
  const hint = Matrix.beside(basis.map((a) => a.mul(singular).selectColumns([0])));
  const P = randomInvertible(rationals, 4, new Random(1));
  const scrambled = scramble(basis, new Random(1), P);
  expect(checkedShapes(scrambled, splitAlgebra(scrambled, new Random(1), [P.mul(hint)]))).toEqual(['2:1:0', '2:1:0']);
});

test('a division algebra splits over the quadratic field that is named for it', () => {
  const random = new Random(2);
  const [piece] = splitAlgebra(scramble(hamilton, random), random);
  const { field, isSmallest } = splittingField(piece, ['t']);
  expect([field.name, isSmallest]).toEqual([expect.stringMatching(/^toField\(QQ\[t'\]\/\(t'\^2\+\d+\)\)$/), true]);
  expect(
    splitAlgebra(
      piece.basis.map((a) => a.mapField(embedding(rationals, field))),
      random,
    ),
  ).toHaveLength(2);
});

test('LLL recovers the unit vectors from a basis with entries beyond the range of a double', () => {
  const random = new Random(3);
  const basis = Matrix.identity(rationals, 6);
  for (let step = 0; step < 900; step++) {
    const [i, shift, factor] = [random.below(6), 1 + random.below(5), BigInt(random.below(1000))];
    for (const j of range(0, 6)) basis.addTo(i, j, factor * basis.get((i + shift) % 6, j));
  }
  const gram = basis.mul(basis.transpose());
  const reduced = Matrix.fromRows(rationals, lllTransform(range(0, 6).map((i) => gram.row(i)))).mul(basis);
  expect(Number(gram.get(0, 0))).toBe(Infinity);
  expect(reduced.mul(reduced.transpose()).equals(Matrix.identity(rationals, 6))).toBe(true);
});
