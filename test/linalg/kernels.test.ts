import { describe, expect, it } from 'vitest';
import { primeField } from '../../engine/field/prime.ts';
import { echelon } from '../../engine/linalg/echelon.ts';
import { workspaceFor } from '../../engine/linalg/kernels/workspace.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';
import { plainProduct } from '../../engine/linalg/plain.ts';
import { Random } from '../../engine/support/random.ts';
import { plantEchelon, sparseMatrix } from './planted.ts';

const reference = (A, B) => new Matrix(A.field, A.rows, B.columns, plainProduct(A.field, A, B));

/** Compares on a few random vectors, in the field's own arithmetic. */
function expectProduct(C, A, B, random) {
  const probe = Matrix.random(A.field, B.columns, A.modulus < 20 ? 8 : 2, random);
  expect(reference(C, probe).equals(reference(A, reference(B, probe)))).toBe(true);
}

// The primes on both sides of every change of layout or method, and 26227, whose folds shrink a sum least.
const primes = [
  2, 3, 5, 7, 11, 13, 17, 251, 257, 26227, 32003, 32749, 32771, 65521, 65537, 8388593, 8388617, 2147483647,
];

describe.each(primes)('the kernels modulo %i', (p) => {
  const field = primeField(p);

  it('multiply small matrices of every shape', () => {
    const random = new Random(p);
    for (let trial = 0; trial < 150; trial++) {
      const [m, k, n] = [random.below(12), random.below(70), random.below(70)];
      const A = sparseMatrix(field, m, k, random.pick([5, 100]), random);
      const B = Matrix.random(field, k, n, random);
      expect(A.mul(B).equals(reference(A, B)), `${m} x ${k} x ${n}`).toBe(true);
    }
  });

  it('multiply across the edges of their blocks', () => {
    const random = new Random(p);
    const shapes = [
      [131, 531, 67],
      [5, 9, 2077],
      [2, 700, 33],
      ...(p <= 13
        ? [
            [4099, 97, 50],
            [129, (4200 / Math.log2(p)) | 0, p === 2 ? 530 : 49],
          ]
        : []),
    ];
    for (const [m, k, n] of shapes) {
      const [A, B] = [Matrix.random(field, m, k, random), Matrix.random(field, k, n, random)];
      expectProduct(A.mul(B), A, B, random);
    }
  });

  it('do not overflow on the largest residues', () => {
    const extremes = [p >> 1, (p >> 1) + 1, p - 1, 2 ** 30 - 2 ** 15].map((a) => a % p);
    const constant = (rows, columns, a) => Matrix.build(field, rows, columns, () => a);
    for (const rows of p <= 13 ? [1, 4, 130] : [1, 4]) {
      for (const a of extremes) {
        const A = constant(rows, 1100, a);
        const B = Matrix.build(field, 1100, 48, (_, j) => extremes[j % 4]);
        const expected = Matrix.build(field, rows, 48, (_, j) => field.mul(1100 % p, field.mul(a, extremes[j % 4])));
        expect(A.mul(B).equals(expected)).toBe(true);
      }
    }
  });

  it('add a product by a level of Strassen-Winograd', () => {
    const random = new Random(p);
    const [m, k, n] = p === 2 ? [6, 256, 256] : [14, 22, 38];
    const [A, B, C] = [
      [m, k],
      [k, n],
      [m, n],
    ].map(([rows, columns]) => Matrix.random(field, rows, columns, random));
    const workspace = workspaceFor(p);
    const [c, a, b] = [C, A, B].map((M) => [workspace.write(M), workspace.kernels.strideOf(M.columns)]);
    workspace.kernels.addWinograd(...c, ...a, ...b, m / 2, k / 2, n / 2);
    expect(workspace.read(c[0], m, n)).toEqual(C.add(reference(A, B)).entries);
  });

  it('find a planted echelon form', () => {
    const random = new Random(p);
    for (let trial = 0; trial < 40; trial++) {
      const limit = trial < 37 ? 40 : 450;
      const [m, n] = [random.below(limit), random.below(limit)];
      const rank = trial % 3 ? random.below(Math.min(m, n) + 1) : Math.min(m, n);
      const { A, pivots, reduced } = plantEchelon(field, m, n, rank, random, random.pick([3, 100]));
      const found = echelon(A);
      expect(found.pivots).toEqual(pivots);
      expect(found.reduced.equals(reduced)).toBe(true);
    }
  });

  it('find the echelon form of a few long rows, wherever its pivots lie', () => {
    const random = new Random(p);
    for (let trial = 0; trial < 12; trial++) {
      const m = 16 + random.below(70);
      const n = 13 * m + 60 + random.below(200);
      const rank = trial % 2 ? random.below(m + 1) : m;
      const lead = trial % 3 ? Math.min(n, rank + random.below(2 * m)) : n;
      const planted = plantEchelon(field, m, lead, rank, random, random.pick([3, 100]));
      const mixing = planted.A.selectColumns(planted.pivots);
      const zeros = random.pick([0, 5, 300]);
      const reduced = Matrix.beside([
        Matrix.zero(field, rank, zeros),
        planted.reduced,
        Matrix.random(field, rank, n - lead, random),
      ]);
      const found = echelon(mixing.mul(reduced));
      expect(found.pivots).toEqual(planted.pivots.map((j) => j + zeros));
      expect(found.reduced.equals(reduced)).toBe(true);
    }
  });
});

it('multiplies odd sizes above the cutoff of Strassen-Winograd', () => {
  const random = new Random(1);
  const field = primeField(1000003);
  const [A, B] = [Matrix.random(field, 1027, 1029, random), Matrix.random(field, 1029, 1045, random)];
  expectProduct(A.mul(B), A, B, random);
});
