import { kernel } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { contract, differentiate } from '../../ring/calculus.ts';
import { trimIdeal, type Ideal } from '../../ring/ideal.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { multisets } from '../../support/subsets.ts';

/**
 * The ideal of the operators that kill some forms under the standard grading, by differentiation or else by contraction.
 * It holds every operator of a higher degree than theirs, so it is generated up to one degree beyond.
 */
export function inverseSystem(ring: Ring, forms: readonly Polynomial[], isDivided: boolean): Ideal {
  const { field, monomials: table } = ring;
  const act = isDivided ? contract : differentiate;
  const highest = forms.reduce((most, f) => Math.max(most, table.order(f.monomials[0])), -1);
  const generators = range(0, highest + 2).flatMap((degree) => {
    const operators = multisets(ring.names.length, degree).map((factors) =>
      factors.reduce((product, v) => ring.mul(product, ring.variable(v)), ring.one),
    );
    const rows = new Map<string, number>();
    const entries = operators.flatMap((operator, column) =>
      forms.flatMap((f, k) => {
        const { monomials, coefficients } = act(ring, operator, f);
        return monomials.map(
          (m, t) => [getOrCreate(rows, `${k} ${m}`, () => rows.size), column, coefficients[t]] as const,
        );
      }),
    );
    const values = Matrix.zero(field, rows.size, operators.length);
    for (const [row, column, value] of entries) values.set(row, column, value);
    const solutions = kernel(values);
    const terms = range(0, solutions.columns).map((): Polynomial[] => []);
    solutions.forEachNonZero((row, column, value) => terms[column].push(ring.scale(operators[row], value)));
    return terms.map((each) => ring.sum(each));
  });
  return trimIdeal({ ring, generators });
}
