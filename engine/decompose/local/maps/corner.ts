import { independentRows } from '../../../linalg/echelon.ts';
import { Matrix } from '../../../linalg/matrix.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { constantPart } from '../../../ring/coefficients.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { multiply } from '../../../ring/poly-product.ts';
import type { Tops } from './tops.ts';

/** A summand's maps from and to a module with this algebra E. Their composite on the summand is a unit. */
export interface PlaceInParent {
  readonly algebra: Tops;
  readonly projection: PolyMatrix;
  readonly inclusion: PolyMatrix;
}

/** A module as a summand of itself. */
export function wholePlace({ module, formal }: { module: Presentation; formal: { algebra: Tops } }): PlaceInParent {
  const identity = PolyMatrix.identity(module.ring, module.degrees.length);
  return { algebra: formal.algebra, projection: identity, inclusion: identity };
}

/** The algebra E of a minimally generated summand is a corner. Its lifts have a higher degree than they need. */
export function cornerAlgebra({ algebra, projection, inclusion }: PlaceInParent): Tops {
  const { field } = projection.ring;
  const [onto, into] = [projection, inclusion].map(constantPart);
  const inverse = field.inv(onto.mul(into).get(0, 0));
  const corners = algebra.basis.map((a) => onto.mul(a).mul(into));
  return {
    basis: independentRows(Matrix.flattened(corners)).map((k) => corners[k]),
    lift(top, cut) {
      const lifted = algebra.lift(into.mul(top).mul(onto).scale(field.mul(inverse, inverse)), cut);
      return cut(multiply(cut(projection), cut(multiply(lifted, cut(inclusion)))));
    },
  };
}
