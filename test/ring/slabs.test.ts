import { describe, expect, it } from 'vitest';
import { FineGrading } from '../../engine/module/grading/fine-grading.ts';
import { substituteDensely } from '../../engine/module/minimal/substitute-densely.ts';
import { substituteByTerms } from '../../engine/module/minimal/substitute.ts';
import { PolyMatrix } from '../../engine/ring/poly-matrix.ts';
import { multiply } from '../../engine/ring/poly-product.ts';
import { readsAs } from '../../engine/ring/text-matrix.ts';
import { formatMatrix, formatPolynomial } from '../../engine/ring/text.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { subjectModule } from '../module/support.ts';

const rings = [
  'ZZ/2[x,y,z]/(x^3+y^2*z+z^3)',
  'ZZ/32003[x,y,z]/(x^2-y*z)',
  'GF(9)[x,y,z]',
  'ZZ/7[x,y,z,w,SkewCommutative=>true]',
  'QQ[x,y]',
];

/** Each entry has the degrees that `degreesAt` lists. */
function randomMatrix(ring, rows, columns, degreesAt, random) {
  const grading = new FineGrading(ring, []);
  return PolyMatrix.build(ring, rows, columns, (i, j) =>
    ring.sum(
      degreesAt(i, j)
        .flatMap((degree) => (degree < 0 ? [] : grading.basis([degree]).monomials))
        .map((monomial) => ring.term(monomial, ring.field.fromInteger(random.below(5)))),
    ),
  );
}

function schoolbook(A, B) {
  const { ring } = A;
  return PolyMatrix.build(ring, A.rowCount, B.columnCount, (i, j) =>
    ring.sum(range(0, A.columnCount).map((k) => ring.mul(B.get(k, j), A.get(i, k)))),
  );
}

describe.each(rings)('dense matrices over %s', (script) => {
  const { ring } = subjectModule(script);
  const random = new Random(3);

  it.each([
    ['graded in several degrees', (i, k) => [(k % 2) + 1 - (i % 2)], (k, j) => [2 - (k % 2) - (j % 3)]],
    ['not homogeneous', (i, k) => range(0, 1 + ((i + k) % 3)), () => [0, 1]],
    ['in blocks, with zero columns', (i, k) => (i % 2 === k % 2 ? [1] : []), (k, j) => (j % 5 === 0 ? [] : [1])],
  ])('multiply as in the schoolbook, when %s', (_, left, right) => {
    const [A, B] = [randomMatrix(ring, 17, 20, left, random), randomMatrix(ring, 20, 15, right, random)];
    expect(formatMatrix(multiply(A, B))).toEqual(formatMatrix(schoolbook(A, B)));
  });

  it('print each entry as it is printed alone, and read back only as themselves', () => {
    const A = randomMatrix(ring, 5, 6, (i, j) => (i === j ? [] : [0, 2]), random);
    const text = formatMatrix(A);
    expect(text).toEqual(range(0, 5).map((i) => range(0, 6).map((j) => formatPolynomial(ring, A.get(i, j)))));
    expect(readsAs(text, A)).toBe(true);
    for (const [i, j] of [
      [0, 0],
      [4, 5],
    ])
      expect(readsAs(text.with(i, text[i].with(j, `${text[i][j]}+x`)), A)).toBe(false);
    expect(readsAs(text.slice(1), A)).toBe(false);
  });

  it.runIf(ring.field.order)('lose the same generators on slabs as term by term', () => {
    const degrees = range(0, 60).map((i) => [i % 3]);
    const weights = range(0, 70).map((j) => 1 + (j % 3));
    const relations = randomMatrix(ring, 60, 70, (i, j) => [weights[j] - degrees[i][0]], random);
    const levels = [1, 2].map((weight) => {
      const columns = range(0, 6).map((k) => 3 * k + weight - 1);
      const mixed = randomMatrix(ring, 6, 6, () => [0], random).placeRows(columns, 70);
      return { generators: range(0, 6).map((k) => 57 + weight - 3 * k), columns, combinations: mixed.columns };
    });
    const kept = range(0, 60).filter((i) => levels.every(({ generators }) => !generators.includes(i)));
    const unused = range(0, 70).filter((j) => levels.every(({ columns }) => !columns.includes(j)));
    const [dense, sparse] = [substituteDensely, substituteByTerms].map((way) => {
      const { to, remaining } = way({ ring, degrees, relations }, levels, kept, unused);
      return [to(), remaining.withoutZeroColumns()].map(formatMatrix);
    });
    expect(dense).toEqual(sparse);
  });
});
