import { subtractDegrees, type Degree } from '../../ring/grading.ts';
import { ONE, type Monomial } from '../../ring/monomials.ts';
import { columnOf, PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { columnDegrees } from '../grading/degrees.ts';
import { generatorsOf, isHomogeneousModule, requireDegree, trimColumns, type Subquotient } from '../subquotient.ts';

const LARGEST_MONOMIAL_COUNT = 10 ** 6;

/** The submodule of the elements whose degree is at least this one in every coordinate. */
export function truncate(degree: Degree, M: Subquotient): Subquotient {
  const { ambient } = M;
  const { ring } = ambient;
  requireDegree(ring, degree);
  if (!isHomogeneousModule(M)) throw new Refusal('truncate needs a homogeneous module');
  if (ring.degrees.some((d) => d.some((value) => value < 0))) {
    throw new Refusal('truncate needs a grading in which no variable has a negative coordinate in its degree');
  }
  const generators = generatorsOf(M).withoutZeroColumns();
  const degrees = columnDegrees(generators, ambient.degrees);
  const multiples = generators.columns.flatMap(({ rows, entries }, j) =>
    monomialsReaching(ring, subtractDegrees(degree, degrees[j])).map((monomial) =>
      columnOf(rows.map((row, k) => [row, ring.shift(entries[k], monomial)])),
    ),
  );
  return { ambient, generators: trimColumns(new PolyMatrix(ring, generators.rowCount, multiples), ambient) };
}

/** Generators of the ideal of the elements of at least this degree. A divisor of a standard monomial is standard. */
function monomialsReaching(ring: Ring, degree: Degree): Monomial[] {
  const table = ring.monomials;
  const reached: Monomial[] = [];
  const seen = new Set([ONE]);
  for (const monomial of seen) {
    const short = ring.degreeOf(monomial).findIndex((value, k) => value < degree[k]);
    if (short < 0) reached.push(monomial);
    ring.degrees.forEach((step, v) => {
      if (short < 0 || step[short] === 0) return;
      const multiple = table.multiply(monomial, table.variable(v));
      if (ring.isStandard(multiple)) seen.add(multiple);
    });
    if (seen.size > LARGEST_MONOMIAL_COUNT) throw new Refusal('this truncation is too large for the memory');
  }
  return reached.sort((a, b) => table.compare(b, a));
}
