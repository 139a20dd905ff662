import { GroebnerBasis } from '../../ring/groebner/basis.ts';
import type { Budget } from '../../ring/groebner/budget.ts';
import { syzygies } from '../../ring/groebner/syzygies.ts';
import { entriesIdeal, type Ideal } from '../../ring/ideal.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { generatorParities } from '../grading/skew-lengths.ts';
import type { Presentation } from '../presentation.ts';
import { trimColumns } from '../subquotient.ts';

/** Starting from the whole ring, each generator in turn cuts the ideal down to the part that kills it. */
export function annihilator(module: Presentation, budget?: Budget): Ideal {
  const { ring, degrees, relations } = module;
  // What kills the generators is then a two-sided ideal, and so kills their multiples too.
  generatorParities(module, 'An annihilator');
  const basis = new GroebnerBasis(relations, { degrees, budget });
  let ideal = PolyMatrix.identity(ring, 1);
  for (let generator = 0; generator < degrees.length && !ideal.isZero(); generator++) {
    const multiples = ideal.placeRows([generator], degrees.length);
    if (basis.contains(multiples)) continue;
    ideal = trimColumns(multiply(ideal, syzygies(multiples, { degrees, relations, budget })), { budget });
  }
  const monic = ideal.map((f) => ring.scale(f, ring.field.inv(f.coefficients[0])));
  return entriesIdeal(monic);
}
