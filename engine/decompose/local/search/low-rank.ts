import type { Frame } from '../../../algebra/piece.ts';
import { rank } from '../../../linalg/echelon.ts';
import type { Matrix } from '../../../linalg/matrix.ts';
import { minimiseGeneratorsAtOrigin } from '../../../module/local/minimise.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { constantMatrix, constantPart } from '../../../ring/coefficients.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { multiply } from '../../../ring/poly-product.ts';
import { MapSearch } from '../maps/map-search.ts';
import { withTop, type LiftedTop } from '../maps/tops.ts';
import { quotient } from '../splitting.ts';

/** There is one search for maps for each generator, so this is for small modules. */
const MOST_GENERATORS = 12;

/**
 * Endomorphisms of ever lower rank that are invertible on the first formal piece. They kill more and more generators of
 * the other pieces, which is a linear condition. Isomorphic pieces need them, since a general endomorphism mixes those.
 */
export function* mapsOfLowRank(module: Presentation, [kept, ...others]: readonly Frame[]): Generator<LiftedTop[]> {
  const { ring, degrees } = module;
  // In characteristic 0 the summands that these maps give have fractions too long to work with.
  if (ring.field.characteristic === 0 || degrees.length > MOST_GENERATORS) return;
  let killed = module;
  for (const generator of others.flatMap(({ inclusion }) => constantMatrix(ring, inclusion).columns)) {
    const smaller = quotient(killed, new PolyMatrix(ring, degrees.length, [generator]));
    const { module: source, to } = minimiseGeneratorsAtOrigin(smaller);
    const into = constantPart(to).mul(kept.inclusion);
    const keeps = (top: Matrix): boolean => rank(kept.projection.mul(top).mul(into)) === into.columns;
    const search = new MapSearch(source, module, 'search');
    search.settle((upper) => !upper.some(keeps));
    const maps = search.lower.given.filter(({ top }) => keeps(top));
    if (maps.length === 0) continue;
    killed = smaller;
    yield maps.map(({ lift }) => withTop(multiply(lift(), to)));
  }
}
