import { kronecker } from '../../../module/constructions/tensor.ts';
import { effort } from '../../../module/local/effort.ts';
import { minimiseGeneratorsAtOrigin, shortened, withMinimalRelations } from '../../../module/local/minimise.ts';
import { basisOf, liftAtOrigin } from '../../../module/local/units.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { withinBudget } from '../../../ring/groebner/budget.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { multiply } from '../../../ring/poly-product.ts';
import { range } from '../../../support/lists.ts';
import { quotient, type LocalSplitting } from '../splitting.ts';

/** Field operations for three lifts. The summand is known to be there, so they get more than any search. */
const SECTION_BUDGET = 4e9;

/**
 * M as the sum of copies of N and the quotient Q by them, given inclusions that are known to split together.
 *
 * Projections that are chosen apart from the inclusions give a composite with a long determinant. Here the generators of Q
 * are corrected by elements of the copies until they satisfy its relations, which is linear and seldom needs a denominator.
 */
export function splitAlongSection(
  module: Presentation,
  summand: Presentation,
  inclusions: readonly PolyMatrix[],
): LocalSplitting<Presentation> | undefined {
  const { ring, relations } = module;
  const identity = (size: number): PolyMatrix => PolyMatrix.identity(ring, size);
  const inclusion = PolyMatrix.beside(inclusions);
  const onto = minimiseGeneratorsAtOrigin(quotient(module, inclusion));
  const rest = withMinimalRelations(shortened(onto.module));
  const [n, B] = [summand.degrees.length, rest.relations];
  return withinBudget(effort(ring, SECTION_BUDGET), (budget) => {
    const defects = liftAtOrigin(inclusion, multiply(onto.from, B), relations, budget);
    const byCopy = inclusions.map((_, k) =>
      defects.numerator.selectRows(range(k * n, (k + 1) * n)).reshape(n * B.columnCount, 1),
    );
    const corrections = liftAtOrigin(
      kronecker(B.transpose(), identity(n)),
      PolyMatrix.beside(byCopy),
      kronecker(identity(B.columnCount), summand.relations),
      budget,
    );
    const correction = PolyMatrix.stack(
      inclusions.map((_, k) => corrections.numerator.selectColumns([k]).reshape(n, B.rowCount)),
    );
    const scale = ring.mul(defects.denominator, corrections.denominator);
    const section = basisOf(relations).reduce(onto.from.scale(scale).sub(multiply(inclusion, correction)));
    const unit = ring.mul(scale, onto.denominator);
    const complement = identity(module.degrees.length).scale(unit).sub(multiply(section, onto.to));
    const { numerator, denominator } = liftAtOrigin(inclusion, complement, relations, budget);
    return {
      parts: [...inclusions.map(() => summand), rest],
      to: PolyMatrix.stack([numerator, onto.to.scale(denominator)]),
      from: PolyMatrix.beside([inclusion, section]),
      denominator: ring.mul(unit, denominator),
    };
  });
}
