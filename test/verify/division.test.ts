import { expect, test } from 'vitest';
import { findDivisionAlgebra } from '../../engine/decompose/certify/division.ts';
import { rationals } from '../../engine/field/rationals.ts';
import { decompose, verify } from '../../engine/index.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';
import { printSquare, readSquare } from '../../engine/result/scalar-text.ts';
import { Random } from '../../engine/support/random.ts';
import { checkDivisionAlgebra, ResidueAlgebra } from '../../engine/verify/classes/division.ts';
import {
  companion,
  kronecker,
  powers,
  quaternions,
  quotientRing,
  scalars,
  scramble,
  tensor,
} from '../algebra/algebras.ts';
import { quaternionModule } from './samples.ts';

const symbol = (a, b) => quaternions(rationals, BigInt(a), BigInt(b));

/** The cyclic algebra of degree 3 and conductor 7, with u^3 = c. */
function cyclic(c) {
  const theta = companion(rationals, [-1n, -2n, 1n, 1n]);
  const conjugate = theta.mul(theta).addScaled(-2n, Matrix.identity(rationals, 3));
  const galois = Matrix.beside(powers(conjugate).map((a) => a.selectColumns([0])));
  const u = kronecker(companion(rationals, [BigInt(-c), 0n, 0n, 1n]), galois);
  return powers(u, 3).flatMap((a) => tensor(scalars(rationals, 3), powers(theta)).map((b) => a.mul(b)));
}

test.each([
  ['a cyclic algebra', cyclic(2), 9, /degree 3 over QQ with local index 3 at a place above 2 and 3 at a place above 7/],
  [
    'quaternions with a radical',
    tensor(symbol(2, 5), quotientRing(rationals, [0, 0, 1])),
    4,
    /above 2 and at a place above 5/,
  ],
  ['a real centre', tensor(symbol(-1, -1), quotientRing(rationals, [-2, 0, 1])), 8, /degree 2 with .* a real place/],
  ['an imaginary centre', tensor(symbol(-1, -1), quotientRing(rationals, [7, 0, 1])), 8, /degree 2 with .* above 2$/],
  ['a large prime', symbol(-1, 2n ** 61n - 1n), 4, /above 2305843009213693951/],
])('an order shows a division algebra: %s', (_, planted, d, words) => {
  const { division } = findDivisionAlgebra({ basis: scramble(planted, new Random(1)), print: printSquare })!;
  const basis = division!.basis.map((text) => readSquare(rationals, text, text.rows));
  expect(checkDivisionAlgebra(rationals, basis, d, division!)).toMatch(words);
});

test.each([
  ['split quaternions', symbol(2, 7)],
  ['a split cyclic algebra', cyclic(7)],
  ["Hamilton's over QQ(i)", tensor(symbol(-1, -1), quotientRing(rationals, [1, 0, 1]))],
])('no place shows an algebra with zero divisors to have none: %s', (_, basis) => {
  const [algebra, random] = [new ResidueAlgebra(basis), new Random(2)];
  const draw = () => Matrix.build(rationals, 1, basis.length, () => BigInt(random.pick([-1, 0, 0, 1, 2])));
  expect(algebra.isQuaternionAtRealPlace()).toBe(false);
  for (let k = 0; k < 100; k++) expect(algebra.hasValuation(random.pick([2n, 7n]), draw(), draw())).toBe(false);
});

test('a product of division algebras is not taken for one', () => {
  const basis = tensor(symbol(-1, -1), quotientRing(rationals, [-1, 0, 1]));
  const central = ['0', '1', '0', '0', '0', '0', '0', '0'];
  expect(() => checkDivisionAlgebra(rationals, basis, 8, { basis: [], central, places: [] })).toThrow(/centre/);
});

test.each([
  ['r^2-2', 'r^2+2'],
  ['r^2+7', 'r^2+3'],
])('quaternions modulo %s verify, and are named when they are moved to %s', (own, other) => {
  const over = (modulus) => quaternionModule(-1, -1, `toField(QQ[r]/(${modulus}))`);
  const result = decompose(over(own), { witness: true });
  expect(result.notes).toEqual([]);
  expect(verify(result)).toMatchObject({ ok: true, unchecked: [] });
  const { script, field, ring } = decompose(over(other));
  expect(verify({ ...result, script, field, ring }).failure).toMatch(/summand 1 is indecomposable.* fails/);
});
