import { columnWeight } from '../../ring/groebner/inputs.ts';
import { columnOf, PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import type { Presentation } from '../presentation.ts';

/** The polynomial in another ring, with each list of exponents changed. Exponents beyond its variables are dropped. */
function substitute(
  f: Polynomial,
  from: Ring,
  to: Ring,
  change: (exponents: number[], weight: number) => number[],
): Polynomial {
  const sum = to.newSum();
  f.monomials.forEach((monomial, t) => {
    const exponents = change(from.monomials.exponents(monomial), from.monomials.weight(monomial));
    to.addTerm(sum, to.monomials.fromExponents(exponents), f.coefficients[t]);
  });
  return sum.finish();
}

/** The matrix over a ring with the same first variables, perhaps under other weights. A further variable is set to 1. */
export function moveMatrix(matrix: PolyMatrix, ring: Ring): PolyMatrix {
  return matrix.map((f) => substitute(f, matrix.ring, ring, (exponents) => exponents), ring);
}

/** The module over such a ring. Its degrees are forgotten. */
export function moveModule({ degrees, relations }: Presentation, ring: Ring): Presentation {
  return {
    ring,
    degrees: degrees.map(() => ring.zeroDegree),
    relations: moveMatrix(relations, ring).withoutZeroColumns(),
  };
}

/** Each column made homogeneous, for rows of these weights, by the last variable of the ring, which has weight 1. */
export function homogenise(matrix: PolyMatrix, weights: readonly number[], ring: Ring): PolyMatrix {
  const columns = matrix.columns.map((column) => {
    const total = columnWeight(matrix.ring, weights, column);
    return columnOf(
      column.rows.map((row, k) => [
        row,
        substitute(column.entries[k], matrix.ring, ring, (exponents, weight) => [
          ...exponents,
          total - weights[row] - weight,
        ]),
      ]),
    );
  });
  return new PolyMatrix(ring, matrix.rowCount, columns);
}
