import { describe, expect, test } from 'vitest';
import { extensionField } from '../../engine/field/extension.ts';
import { galoisField } from '../../engine/field/galois.ts';
import { primeField } from '../../engine/field/prime.ts';
import { fraction, rationals } from '../../engine/field/rationals.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';
import { RowSpace } from '../../engine/linalg/row-space.ts';
import { denseRows, sparseRows } from '../../engine/linalg/sparse.ts';
import { columnDegrees } from '../../engine/module/grading/degrees.ts';
import { hilbertNumerator } from '../../engine/module/invariants/hilbert.ts';
import { readMatrix } from '../../engine/ring/text-matrix.ts';
import { GroebnerBasis } from '../../engine/ring/groebner/basis.ts';
import { withinBudget } from '../../engine/ring/groebner/budget.ts';
import { remainders } from '../../engine/ring/groebner/remainders.ts';
import { lift, syzygies } from '../../engine/ring/groebner/syzygies.ts';
import { multiply } from '../../engine/ring/poly-product.ts';
import { polynomialRing, type Ring } from '../../engine/ring/ring.ts';
import { formatMatrix } from '../../engine/ring/text.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { randomMap, randomModule } from '../decompose/planted.ts';
import { gaussian, named } from '../field/table.ts';
import { dimensionIn, subjectModule } from '../module/support.ts';

const reducedBasis = (ring: Ring, generators: string[]): string[] =>
  formatMatrix(new GroebnerBasis(readMatrix(ring, [generators])).reduced())[0].sort();

test('reduced bases of known ideals', () => {
  const ring = polynomialRing(rationals, ['x', 'y', 'z']);
  expect(reducedBasis(ring, ['x^2-y^2', 'x*y'])).toEqual(['x*y', 'x^2-y^2', 'y^3']);
  expect(reducedBasis(ring, ['x+y+z', 'x*y+y*z+x*z', 'x*y*z-1'])).toEqual(['x+y+z', 'y^2+y*z+z^2', 'z^3-1']);
  expect(reducedBasis(ring, ['x*y-1', 'x^2'])).toEqual(['1']);
});

describe.each(named([primeField(2), galoisField(3, 2), primeField(32003), rationals, gaussian]))(
  'over %s',
  (_, field) => {
    const cone = subjectModule(`K = ${field.definition}; K[x,y,z]/(x*y-z^2)`).ring;

    describe.each([
      ['a polynomial ring', cone.ambient],
      ['a quotient', cone],
    ])('and %s', (_, ring) => {
      const random = new Random(3);
      const module = randomModule(ring, [0, 1], [2, 2, 3], random);
      const { degrees, relations: A } = module;
      const source = columnDegrees(A, degrees);

      test('the lead terms count what linear algebra counts', () => {
        const numerator = hilbertNumerator(module);
        const monomials = (d: number): number => (d < 0 ? 0 : ((d + 1) * (d + 2)) / 2);
        for (const d of range(0, 6)) {
          const counted = numerator.reduce(
            (sum, term) => sum + Number(term.coefficient) * monomials(d - term.degree[0]),
            0,
          );
          expect(counted).toBe(dimensionIn(module, d));
        }
      });

      test('the syzygies are the whole kernel', () => {
        const Z = syzygies(A, { degrees });
        expect(multiply(A, Z).isZero()).toBe(true);
        const free = { ...module, relations: A.selectColumns([]) };
        for (const d of range(0, 8)) {
          expect(dimensionIn({ ring, degrees: source, relations: Z }, d)).toBe(
            dimensionIn(free, d) - dimensionIn(module, d),
          );
        }
      });

      test('combinations are lifted, and a generator is not', () => {
        const B = multiply(A, randomMap(ring, source, [[3], [4]], random));
        expect(multiply(A, lift(A, B, { degrees })!).equals(B)).toBe(true);
        expect(lift(A, readMatrix(ring, [['1'], ['0']]), { degrees })).toBeUndefined();
      });
    });
  },
);

test.each([
  ['ZZ/101', primeField(101), 260],
  ['QQ', rationals, 12],
  ['QQ(i)', gaussian, 8],
  [
    'a field whose generator is not integral',
    extensionField(rationals, [fraction(1n, 3n), fraction(1n, 2n), 1n], 't'),
    8,
  ],
])('remainders over %s are those of dense elimination', (_, field, size) => {
  const random = new Random(5);
  const columns = size + 10;
  const scalar = () => field.mul(field.random(random), field.inv(field.fromInteger(1 + random.below(6))));
  const pivots = Matrix.build(field, size, columns, (i, j) => (j < i ? field.zero : j === i ? field.one : scalar()));
  const rows = Matrix.build(field, size, columns, scalar);
  const found = remainders(field, sparseRows(rows), sparseRows(pivots), columns);
  expect(denseRows(field, found, 10).equals(RowSpace.of(pivots).classesOf(rows))).toBe(true);
});

test('a computation beyond its budget gives nothing', () => {
  const module = randomModule(polynomialRing(primeField(101), ['x', 'y', 'z']), [0], [3, 3, 3], new Random(0));
  expect(withinBudget(10, (budget) => hilbertNumerator(module, budget))).toBeUndefined();
  expect(withinBudget(1e9, (budget) => hilbertNumerator(module, budget))).toHaveLength(4);
});
