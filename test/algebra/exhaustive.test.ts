import { expect, test } from 'vitest';
import { MatrixSpan } from '../../engine/algebra/span.ts';
import { splitAlgebra } from '../../engine/algebra/split.ts';
import { primeField } from '../../engine/field/prime.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { scalars, scramble } from './algebras.ts';
import { checkedShapes } from './planted.ts';

const field = primeField(2);

function generatedBy(generators) {
  let basis = scalars(field, generators[0].rows);
  for (;;) {
    const larger = MatrixSpan.of([...basis, ...basis.flatMap((a) => generators.map((b) => a.mul(b)))]).reduced();
    if (larger.count === basis.length) return basis;
    basis = larger.elements();
  }
}

/** Block triangular, with one random block repeated along the diagonal, most of the time. */
function randomGenerator(block, copies, random) {
  const repeated = Matrix.random(field, block, block, random);
  const diagonal = Matrix.diagonal(range(0, copies).map(() => (random.below(6) ? repeated : repeated.mul(repeated))));
  const above = (i, j) => (Math.floor(i / block) < Math.floor(j / block) ? field.random(random) : 0);
  return diagonal.add(Matrix.build(field, block * copies, block * copies, above));
}

test('over F_2, listing all elements of a piece finds no idempotent and as many nilpotents as its verdict says', () => {
  let listed = 0;
  for (const seed of range(0, 300)) {
    const random = new Random(seed);
    const [block, copies] = [1 + random.below(3), 2 + random.below(3)];
    const generators = range(0, 1 + random.below(2)).map(() => randomGenerator(block, copies, random));
    const basis = scramble(generatedBy(generators), random);
    const pieces = splitAlgebra(basis, random);
    checkedShapes(basis, pieces);
    for (const piece of pieces.filter(({ basis }) => basis.length > 1 && basis.length <= 8)) {
      const digits = Matrix.build(field, 2 ** piece.basis.length, piece.basis.length, (i, j) => (i >> j) & 1);
      const elements = MatrixSpan.of(piece.basis).combine(digits).elements();
      expect(elements.filter((a) => a.mul(a).equals(a))).toHaveLength(2);
      const nilpotents = elements.filter((a) =>
        range(0, 4)
          .reduce((power) => power.mul(power), a)
          .isZero(),
      );
      expect(nilpotents).toHaveLength(2 ** piece.verdict.radicalDimension);
      listed++;
    }
  }
  expect(listed).toBeGreaterThan(200);
});
