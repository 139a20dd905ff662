import { describe, expect, it } from 'vitest';
import { embedding } from '../../engine/field/embedding.ts';
import { galoisField } from '../../engine/field/galois.ts';
import { primeField } from '../../engine/field/prime.ts';
import { fraction, rationals } from '../../engine/field/rationals.ts';
import { univariates } from '../../engine/field/univariate.ts';
import {
  echelon,
  independentRows,
  inverse,
  kernel,
  leftKernel,
  rank,
  RowSpace,
  solve,
} from '../../engine/linalg/echelon.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';
import { plainProduct } from '../../engine/linalg/plain.ts';
import { characteristicPolynomial, evaluateAt, minimalPolynomial } from '../../engine/linalg/polynomials.ts';
import { workingPrime } from '../../engine/linalg/rational/remainders.ts';
import { deserialise, serialise } from '../../engine/linalg/serialise.ts';
import { Random } from '../../engine/support/random.ts';
import { allFields } from './fields.ts';
import { injective, plantEchelon, sparseMatrix } from './planted.ts';

const expectSame = (found, expected) => expect(serialise(found)).toBe(serialise(expected));
const expectPlain = (A, B) => expectSame(A.mul(B), new Matrix(A.field, A.rows, B.columns, plainProduct(A.field, A, B)));

function companion(field, f) {
  const n = f.length - 1;
  return Matrix.build(field, n, n, (i, j) => (i === n - 1 ? field.neg(f[j]) : j === i + 1 ? field.one : field.zero));
}

/** A scrambled matrix with the invariant factors f, f and f^2 g. */
function expectPolynomials(field, degree, random) {
  const ring = univariates(field);
  const [f, g] = [degree, 2].map((d) => [...Matrix.random(field, 1, d, random).row(0), field.one]);
  const minimal = ring.mul(ring.mul(f, f), g);
  const D = Matrix.diagonal([f, f, minimal].map((h) => companion(field, h)));
  const P = injective(field, D.rows, D.rows, random, field.order ? 100 : 20);
  const A = P.mul(D).mul(inverse(P));
  expect(ring.equals(minimalPolynomial(A, random), minimal)).toBe(true);
  expect(ring.equals(characteristicPolynomial(A), ring.mul(minimal, ring.mul(f, f)))).toBe(true);
}

describe.each(allFields)('dense matrices over %s', (_, field) => {
  const random = new Random(5);

  it('multiply as in the schoolbook', () => {
    for (const [m, k, n] of [
      [0, 3, 2],
      [3, 0, 2],
      [3, 2, 0],
      [1, 1, 1],
      [1, 9, 9],
      [17, 16, 19],
      [19, 15, 13],
    ]) {
      expectPlain(Matrix.random(field, m, k, random), Matrix.random(field, k, n, random));
    }
  });

  it('add, subtract and scale entry by entry', () => {
    for (const n of [3, 40]) {
      const [A, B, a] = [Matrix.random(field, 7, n, random), Matrix.random(field, 7, n, random), field.random(random)];
      const each = (entry) => Matrix.build(field, 7, n, (i, j) => entry(A.get(i, j), B.get(i, j)));
      expectSame(
        A.add(B),
        each((x, y) => field.add(x, y)),
      );
      expectSame(
        A.sub(B),
        each((x, y) => field.sub(x, y)),
      );
      expectSame(
        A.scale(a),
        each((x) => field.mul(a, x)),
      );
      expectSame(
        A.neg(),
        each((x) => field.neg(x)),
      );
    }
  });

  it('have the planted echelon form, kernels and solutions', () => {
    for (const [m, n, r] of [
      [0, 0, 0],
      [0, 3, 0],
      [3, 0, 0],
      [9, 9, 0],
      [3, 4, 2],
      [14, 9, 9],
      [21, 26, 15],
    ]) {
      const { A, pivots, reduced } = plantEchelon(field, m, n, r, random);
      expect(echelon(A).pivots).toEqual(pivots);
      expectSame(echelon(A).reduced, reduced);
      expectSame(A.mul(kernel(A)), Matrix.zero(field, m, n - r));
      expectSame(kernel(A).selectRows(RowSpace.of(A).free), Matrix.identity(field, n - r));
      expectSame(leftKernel(A).mul(A), Matrix.zero(field, m - r, n));
      expect(independentRows(A.transpose())).toEqual(pivots);
      const B = A.mul(Matrix.random(field, n, 2, random));
      expectSame(A.mul(solve(A, B)), B);
      expect(solve(A, Matrix.identity(field, m)) !== undefined).toBe(r === m);
    }
  });

  it('span the same space in batches as at once', () => {
    const { A, reduced } = plantEchelon(field, 12, 14, 8, random);
    const space = new RowSpace(field, 14);
    const gains = [0, 4, 8].map((row) => space.add(A.block(row, 0, 4, 14)));
    expect(gains[0] + gains[1] + gains[2]).toBe(8);
    expectSame(space.basis(), reduced);
    expect([space.contains(A), space.contains(Matrix.identity(field, 14))]).toEqual([true, false]);
    const rows = Matrix.random(field, 3, 14, random);
    expect(space.contains(rows.sub(space.reduce(rows)))).toBe(true);
    expect(space.reduce(rows).selectColumns(space.pivots).isZero()).toBe(true);
  });

  it('have the planted minimal and characteristic polynomials', () => {
    expectPolynomials(field, 2, random);
    expect(minimalPolynomial(Matrix.zero(field, 0, 0), random)).toEqual([field.one]);
  });

  it("take the value of a polynomial that Horner's rule gives", () => {
    const A = Matrix.random(field, 3, 3, random);
    for (const length of [0, 1, 2, 3, 4, 5, 9, 11]) {
      const f = Matrix.random(field, 1, length, random).row(0);
      const step = (value, a) => value.mul(A).addScaled(a, Matrix.identity(field, 3));
      expectSame(evaluateAt(f, A), f.reduceRight(step, Matrix.zero(field, 3, 3)));
    }
  });

  it('come back from their text', () => {
    for (const [m, n, percent] of [
      [0, 4, 100],
      [5, 6, 100],
      [40, 50, 2],
      [3, 3, 0],
    ]) {
      const A = sparseMatrix(field, m, n, percent, random);
      expect(deserialise(field, serialise(A)).equals(A)).toBe(true);
    }
    expect(() => deserialise(field, serialise(Matrix.identity(field, 2)).replace('2x2', '3x3'))).toThrow('stored');
  });
});

describe('large matrices over finite fields', () => {
  it.each([
    [2, 2],
    [7, 2],
    [2, 16],
    [101, 12],
  ])('have the planted echelon form over GF(%i,%i)', (p, degree) => {
    const { A, reduced } = plantEchelon(galoisField(p, degree), 90, 100, 70, new Random(p));
    expectSame(echelon(A).reduced, reduced);
  });

  it.each([2, 32003])('have the planted polynomials modulo %i', (p) => {
    expectPolynomials(primeField(p), 50, new Random(p));
  });
});

describe('rational matrices', () => {
  const random = new Random(3);
  const integer = (words) => (words === 0 ? 0n : (integer(words - 1) << 32n) + BigInt(random.word() - 2 ** 31));

  it('multiply exactly at every length of entry', () => {
    for (const [words, size] of [
      [1, 40],
      [2, 40],
      [40, 6],
    ]) {
      const A = Matrix.build(rationals, size, size, () => fraction(integer(words), BigInt(1 + random.below(4))));
      expectPlain(A, A.transpose());
    }
  });

  it('multiply exactly where the bound on the entries is reached', () => {
    for (let bits = 5n; bits < 24n; bits++) {
      const A = Matrix.build(rationals, 32, 32, (i) => (i % 2 ? 1n : -1n) << bits);
      expectPlain(A, A.transpose());
    }
  });

  it('invert the Hilbert matrix', () => {
    const H = Matrix.build(rationals, 20, 20, (i, j) => fraction(1n, BigInt(i + j + 1)));
    expect(inverse(H).get(0, 0)).toBe(400n);
    expectSame(H.mul(inverse(H)), Matrix.identity(rationals, 20));
  });

  it.each([[[0]], [[1]], [[0, 1, 2]], [[0, 2]]])('are not misled when the primes %j are unlucky', (indices) => {
    const unlucky = indices.reduce((product, index) => product * BigInt(workingPrime(index)), 1n);
    const D = Matrix.identity(rationals, 6);
    D.set(2, 2, unlucky);
    expect(rank(D)).toBe(6);
    const P = injective(rationals, 6, 6, random);
    const expected = Matrix.beside([Matrix.identity(rationals, 6), inverse(D).mul(P)]);
    expectSame(echelon(P.mul(Matrix.beside([D, P]))).reduced, expected);
    const nearlySmall = Matrix.beside([
      Matrix.identity(rationals, 6),
      Matrix.build(rationals, 6, 1, () => unlucky + 1n),
    ]);
    expectSame(echelon(P.mul(nearlySmall)).reduced, nearlySmall);
  });
});

describe.each([primeField(32003), rationals])('rearranging over $name', (field) => {
  const numbered = (rows, columns, value = (i, j) => i * columns + j) =>
    Matrix.build(field, rows, columns, (i, j) => field.fromInteger(value(i, j)));
  const A = numbered(70, 90);

  it('transposes, selects and cuts', () => {
    expectSame(
      A.transpose(),
      numbered(90, 70, (i, j) => j * 90 + i),
    );
    expectSame(
      A.selectColumns([5, 6, 7, 2]),
      numbered(70, 4, (i, j) => i * 90 + [5, 6, 7, 2][j]),
    );
    expectSame(
      A.selectRows([9, 1]),
      numbered(2, 90, (i, j) => [9, 1][i] * 90 + j),
    );
    expectSame(Matrix.beside([A.block(0, 0, 70, 60), A.block(0, 60, 70, 30)]), A);
    expectSame(Matrix.stack([A.block(0, 0, 0, 90), A.block(0, 0, 70, 90)]), A);
  });

  it('exchanges the middle axes', () => {
    const source = (i, j) => ((Math.floor(i / 9) * 10 + Math.floor(j / 10)) * 9 + (i % 9)) * 10 + (j % 10);
    expectSame(A.regroup(7, 10, 9, 10), numbered(63, 100, source));
  });
});

it('maps a matrix into a larger field', () => {
  const into = embedding(primeField(7), galoisField(7, 2));
  const A = Matrix.random(into.source, 4, 4, new Random(1));
  expectSame(A.mul(A).mapField(into), A.mapField(into).mul(A.mapField(into)));
});
