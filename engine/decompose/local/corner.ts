import { independentRows } from '../../linalg/echelon.ts';
import { basisOf } from '../../module/local/units.ts';
import type { Presentation } from '../../module/presentation.ts';
import { constantPart } from '../../ring/coefficients.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { flattened, type Tops } from './tops.ts';

/** A summand's maps from and to a module with this algebra E. Their composite on the summand is a unit. */
export interface Place {
  readonly algebra: Tops;
  readonly projection: PolyMatrix;
  readonly inclusion: PolyMatrix;
}

/** The algebra E of a minimally generated summand is a corner. Its lifts have a higher degree than they need. */
export function cornerAlgebra({ ring, relations }: Presentation, { algebra, projection, inclusion }: Place): Tops {
  const { field } = ring;
  const [onto, into] = [projection, inclusion].map(constantPart);
  const inverse = field.inv(onto.mul(into).get(0, 0));
  const corners = algebra.basis.map((a) => onto.mul(a).mul(into));
  return {
    basis: independentRows(flattened(corners)).map((k) => corners[k]),
    lift(top) {
      const lifted = algebra.lift(into.mul(top).mul(onto).scale(field.mul(inverse, inverse)));
      return basisOf(relations).reduce(multiply(projection, multiply(lifted, inclusion)));
    },
  };
}
