import type { GradedModel } from '../../ring/coordinates/graded-model.ts';
import { quotientRing } from '../../ring/groebner/basis.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { polynomialRing, type Ring } from '../../ring/ring.ts';
import type { BlockSum } from '../blocks.ts';
import { moveMatrix } from '../local/homogenise.ts';
import { pulledBackBlocks } from '../local/pull-back.ts';
import { freeModule } from '../presentation.ts';
import { frobeniusPushforward } from './pushforward.ts';

/**
 * F^e_* of a free module at the origin, on the digits in the coordinates of a graded model. Frobenius commutes with an
 * etale base change, so it is the pullback of that of the graded ring. Where the map is not etale it is another module.
 */
export function pushforwardThroughModel(ring: Ring, rank: number, e: number, model: GradedModel): BlockSum {
  const degrees = model.weights.map((weight) => [weight]);
  const free = polynomialRing(ring.field, ring.names, degrees);
  const equation = moveMatrix(PolyMatrix.fromRows(ring.ambient, [[model.equation]]), free).get(0, 0);
  const graded = quotientRing(free, [equation]);
  const blocks = frobeniusPushforward(freeModule(graded, new Array(rank).fill([0])), e, 'all');
  const images = model.coordinates.map((u) => ring.reduce(u));
  return pulledBackBlocks(ring, { blocks, images });
}
