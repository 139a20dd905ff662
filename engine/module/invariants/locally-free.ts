import { jacobian } from '../../ring/calculus.ts';
import { minors } from '../../ring/determinants.ts';
import { trimIdeal } from '../../ring/ideal.ts';
import type { Ring } from '../../ring/ring.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { binomial } from '../../support/subsets.ts';
import { homology } from '../constructions/complex.ts';
import { homOfMap } from '../constructions/hom.ts';
import { Resolution } from '../constructions/resolution.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { grassmannianOf } from '../standard/tautological.ts';
import { comodule, presentationOf } from '../subquotient.ts';
import { sizeOf, sizeOfNumerator } from './hilbert.ts';
import { localCohomology, localCohomologyOfRing } from './local-cohomology.ts';

/** Of the Jacobian matrix. With more, the test that needs no smoothness is the shorter. */
const MOST_MINORS = 3000;

const smooth = new WeakMap<Ring, boolean>();

/**
 * Whether a graded module is free at every prime but the irrelevant one. Under the standard grading that is to say that
 * its sheaf is locally free.
 */
export function isLocallyFree(module: Presentation): boolean {
  const { ring, relations } = module;
  if (relations.isZero()) return true;
  const { dimension } = localCohomologyOfRing(ring);
  if (dimension <= 0) return true;
  if (getOrCreate(smooth, ring, () => isEvidentlySmooth(ring))) {
    // Over a regular local ring a module is free exactly when it is zero or has the full depth.
    const local = localCohomology(module);
    return range(0, dimension).every((j) => sizeOfNumerator(ring, local.dual(j)).dimension <= 0);
  }
  // It is free where its cover by a free module splits, which is where Ext^1 into its first syzygy vanishes.
  const resolution = new Resolution(module);
  const [first, second] = [1, 2].map((n) => resolution.differential(n));
  const vanishesInto = (N: Presentation): boolean =>
    sizeOf(presentationOf(homology(homOfMap(first, N), homOfMap(second, N)))).dimension <= 0;
  return (
    vanishesInto(freeModule(ring, [ring.zeroDegree])) && vanishesInto({ ...second.target, relations: second.matrix })
  );
}

/** True only if the ring is regular away from the origin, with components of one dimension. */
function isEvidentlySmooth(ring: Ring): boolean {
  if (ring.ideal.length === 0 || grassmannianOf(ring)) return true;
  const local = localCohomologyOfRing(ring);
  const equations = trimIdeal({ ring: ring.ambient, generators: ring.ideal }).generators;
  const codimension = ring.names.length - local.dimension;
  const count = binomial(ring.names.length, codimension) * binomial(equations.length, codimension);
  if (count > MOST_MINORS || !local.isCohenMacaulay()) return false;
  return sizeOf(comodule(minors(codimension, jacobian(ring, equations))).ambient).dimension <= 0;
}
