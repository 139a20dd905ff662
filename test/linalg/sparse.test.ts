import { describe, expect, it } from 'vitest';
import { primeField } from '../../engine/field/prime.ts';
import { RowSpace } from '../../engine/linalg/echelon.ts';
import { denseRows, SparseEchelon, sparseRows } from '../../engine/linalg/sparse.ts';
import { Random } from '../../engine/support/random.ts';
import { allFields } from './fields.ts';
import { sparseMatrix } from './planted.ts';

function expectAgreement(sparse, A, random) {
  const { field, columns } = A;
  const dense = RowSpace.of(A);
  const probes = sparseMatrix(field, 3, columns, 20, random);
  const remainders = sparseRows(probes).map((row) => sparse.reduce(row));
  expect(sparse.pivots()).toEqual(dense.pivots);
  expect(denseRows(field, remainders, columns).equals(dense.reduce(probes))).toBe(true);
  expect(denseRows(field, sparse.basis(), columns).equals(dense.basis())).toBe(true);
  expect(sparse.kernel().equals(dense.kernel())).toBe(true);
  expect(denseRows(field, sparse.sparseKernel(), columns).equals(dense.kernel().transpose())).toBe(true);
}

describe.each(allFields)('the sparse echelon form over %s', (_, field) => {
  it('agrees with the dense one', () => {
    const random = new Random(2);
    for (const [rows, columns, percent] of [
      [0, 0, 0],
      [0, 4, 0],
      [20, 15, 10],
      [8, 1100, 1],
    ]) {
      const A = sparseMatrix(field, rows, columns, percent, random);
      const sparse = new SparseEchelon(field, columns);
      const gained = sparseRows(A).filter((row) => sparse.insert(row));
      expect(gained.length).toBe(sparse.rank);
      if (columns < 99 || A.modulus) expectAgreement(sparse, A, random);
    }
  });

  it('adds up repeated indices', () => {
    const values = [field.one, field.one, field.neg(field.one)];
    expect(new SparseEchelon(field, 5).reduce({ indices: [3, 1, 3], values }).indices).toEqual([1]);
  });
});

it.each([2, 13, 2147483647])('hands over to dense elimination modulo %i', (p) => {
  const random = new Random(p);
  const A = sparseMatrix(primeField(p), 500, 520, 4, random);
  const [first, ...others] = sparseRows(A);
  const sparse = new SparseEchelon(A.field, A.columns);
  sparse.insertAll(others);
  expect(sparse.dense).toBeDefined();
  expect([sparse.insert(first), sparse.insert(first)]).toEqual([true, false]);
  expectAgreement(sparse, A, random);
});
