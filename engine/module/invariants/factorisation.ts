import type { Scalar } from '../../field/field.ts';
import { inverse } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { coefficientRows } from '../../ring/coefficients.ts';
import { ONE, type Monomial } from '../../ring/monomials.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import { isStandardGraded, type Ring } from '../../ring/ring.ts';
import { extentsOf } from '../../ring/slabs.ts';
import { range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { columnDegrees } from '../grading/degrees.ts';
import type { Presentation } from '../presentation.ts';

/** Over F_2, a form that is not zero at every point is missed by this many about once in a thousand times. */
const POINTS = 40;

/** A matrix of polynomials in all variables but the first, by its coefficient of each monomial. */
type Series = Map<Monomial, Matrix>;

/**
 * Whether a module over a hypersurface f is seen to be presented by one half A of a matrix factorisation, B A = f. Then A
 * alone resolves it over the polynomial ring. B is found as the power series f / A around a point off the hypersurface,
 * which takes a few products of constant matrices and no Gröbner basis.
 */
export function isMatrixFactorisation({ ring, degrees, relations }: Presentation): boolean {
  const n = degrees.length;
  if (ring.ideal.length !== 1 || !isStandardGraded(ring) || relations.columnCount !== n) return false;
  if (relations.columns.some(({ rows }) => rows.length === 0)) return false;
  const { ambient, monomials: table } = ring;
  const [f] = ring.ideal;
  const shift = shiftOffHypersurface(ambient, f);
  if (!shift) return false;
  const A = expand(relations, ambient, shift);
  const unit = inverse(A.get(ONE) ?? Matrix.zero(ring.field, n, n));
  if (!unit) return false;
  A.delete(ONE);
  const weights = columnDegrees(relations, degrees).map(([degree]) => degree);
  const degreeInB = (j: number, i: number): number => table.weight(f.monomials[0]) + degrees[i][0] - weights[j];
  const leastInB = table.weight(f.monomials[0]) + Math.min(...degrees.map(([degree]) => degree)) - Math.max(...weights);
  const identity = Matrix.identity(ring.field, n);
  const remainder: Series = new Map();
  expand(PolyMatrix.fromRows(ambient, [[f]]), ambient, shift).forEach((a, monomial) =>
    remainder.set(monomial, identity.scale(a.get(0, 0))),
  );
  while (remainder.size > 0) {
    const [lowest] = [...remainder.keys()].sort((a, b) => table.compare(a, b));
    const left = remainder.get(lowest) as Matrix;
    remainder.delete(lowest);
    if (left.isZero()) continue;
    const B = left.mul(unit);
    let fits = true;
    if (table.weight(lowest) > leastInB) B.forEachNonZero((j, i) => (fits &&= table.weight(lowest) <= degreeInB(j, i)));
    if (!fits) return false;
    for (const [monomial, coefficient] of A) {
      const [at, product] = [table.multiply(lowest, monomial), B.mul(coefficient)];
      remainder.set(at, remainder.get(at)?.sub(product) ?? product.neg());
    }
  }
  return true;
}

type Shift = (monomial: Monomial) => Polynomial;

/** The substitution that sets one variable to 1, and moves to the origin a point where f is not zero. */
function shiftOffHypersurface(ring: Ring, f: Polynomial): Shift | undefined {
  const { field, names, monomials: table } = ring;
  const random = new Random(0);
  for (let attempt = 0; attempt < POINTS; attempt++) {
    // The points on the axes come first, because they keep a matrix sparse.
    const offset = (): Scalar => (attempt < names.length ? field.zero : field.random(random));
    const images = range(0, names.length).map((v) =>
      v === attempt % names.length
        ? ring.one
        : ring.add(ring.term(table.variable(v), field.one), ring.constant(offset())),
    );
    const shift: Shift = (monomial) =>
      table.exponents(monomial).reduce((product, e, v) => ring.mul(product, ring.power(images[v], e)), ring.one);
    const value = expand(PolyMatrix.fromRows(ring, [[f]]), ring, shift).get(ONE);
    if (value && !value.isZero()) return shift;
  }
  return undefined;
}

function expand(matrix: PolyMatrix, ring: Ring, shift: Shift): Series {
  const { rowCount, columnCount } = matrix;
  const [{ monomials }] = extentsOf(matrix, [range(0, rowCount)], range(0, columnCount));
  const images = monomials.map(shift);
  const targets = [...new Set(images.flatMap((image) => image.monomials))];
  const change = coefficientRows(PolyMatrix.fromRows(ring, [images]), { rows: [0], monomials: targets });
  const entries = coefficientRows(matrix, { rows: range(0, rowCount), monomials });
  const shifted = change.transpose().mul(entries.reshape(rowCount * columnCount, monomials.length).transpose());
  const coefficients = targets.map((monomial, k): [Monomial, Matrix] => [
    monomial,
    shifted.selectRows([k]).reshape(columnCount, rowCount).transpose(),
  ]);
  return new Map(coefficients.filter(([, coefficient]) => !coefficient.isZero()));
}
