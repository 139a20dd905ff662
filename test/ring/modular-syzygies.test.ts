import { describe, expect, it } from 'vitest';
import { parseField } from '../../engine/language/evaluate.ts';
import { GroebnerBasis, quotientRing } from '../../engine/ring/groebner/basis.ts';
import { syzygies, syzygyStages } from '../../engine/ring/groebner/syzygies.ts';
import { PolyMatrix } from '../../engine/ring/poly-matrix.ts';
import { multiply } from '../../engine/ring/poly-product.ts';
import { polynomialRing } from '../../engine/ring/ring.ts';
import { readMatrix } from '../../engine/ring/text-matrix.ts';
import { formatMatrix } from '../../engine/ring/text.ts';
import { range } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { multisets } from '../../engine/support/subsets.ts';

const names = ['x', 'y', 'z'];

function forms(ring, rows, columns, degree, scalar) {
  const form = () => multisets(3, degree).map((factors) => `(${scalar()})*${factors.map((v) => names[v]).join('*')}`);
  return readMatrix(
    ring,
    range(0, rows).map(() =>
      range(0, columns).map(() =>
        form()
          .join('+')
          .replace(/\((\d+)\)/g, '$1'),
      ),
    ),
  );
}

/** The stages never leave characteristic 0, so they are an oracle. */
function expectAllSyzygies(A, target = {}) {
  const found = syzygies(A, target);
  const zero = new GroebnerBasis(target.relations ?? PolyMatrix.zero(A.ring, A.rowCount, 0));
  expect(zero.contains(multiply(A, found))).toBe(true);
  expect(new GroebnerBasis(found).contains(PolyMatrix.beside([...syzygyStages(A, target)]))).toBe(true);
  return found;
}

describe('syzygies with long fractions on the way', () => {
  const plane = polynomialRing(parseField('QQ'), names);
  const long = (seed) => {
    const random = new Random(seed);
    return () => 1 + random.below(10 ** 8);
  };

  it('are the Koszul relations of a regular sequence, no longer than its own coefficients', () => {
    const found = expectAllSyzygies(forms(plane, 1, 3, 2, long(1)));
    expect(found.columnCount).toBe(3);
    expect(formatMatrix(found).join()).not.toMatch(/\d{10}|\//);
  });

  it('are found over a quotient ring and modulo relations', () => {
    const ring = quotientRing(plane, [forms(plane, 1, 1, 2, long(2)).get(0, 0)]);
    expectAllSyzygies(forms(ring, 2, 2, 1, long(3)), { relations: forms(ring, 2, 1, 1, long(4)) });
  });

  it('are found over a number field', () => {
    const scalar = long(5);
    const ring = polynomialRing(parseField('toField(QQ[i]/(i^2+1))'), names);
    expect(expectAllSyzygies(forms(ring, 1, 3, 2, () => `${scalar()}*i+${scalar()}`)).columnCount).toBe(3);
  });

  it('are not those of a first prime at which the matrix has more', () => {
    const [A, B] = [6, 7].map((seed) => forms(plane, 1, 3, 2, long(seed)));
    const special = PolyMatrix.beside([A.selectColumns([0, 1]), A.selectColumns([0])]);
    expect(expectAllSyzygies(special.add(B.scale(plane.constant(2_718_281n)))).columnCount).toBe(3);
  });
});
