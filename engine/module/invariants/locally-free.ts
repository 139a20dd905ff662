import type { Ring } from '../../ring/ring.ts';
import { range } from '../../support/lists.ts';
import { homology } from '../constructions/complex.ts';
import { homOfMap } from '../constructions/hom.ts';
import { Resolution } from '../constructions/resolution.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { presentationOf } from '../subquotient.ts';
import { sizeOf, sizeOfNumerator } from './hilbert.ts';
import { localCohomology, localCohomologyOfRing } from './local-cohomology.ts';
import { hasSmoothCone, isUnmixed, jacobianOf } from './smooth.ts';

/**
 * Whether a graded module is free at every prime but the irrelevant one. Under the standard grading that is to say that
 * its sheaf is locally free.
 */
export function isLocallyFree(module: Presentation): boolean {
  const { ring, relations } = module;
  if (relations.isZero()) return true;
  const { dimension } = localCohomologyOfRing(ring);
  if (dimension <= 0) return true;
  if (hasSmoothCone(ring)) {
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

/**
 * Whether Proj of a ring under the standard grading is smooth. There is no answer for one that is not unmixed. It is smooth
 * exactly when the differentials of the cone are locally free, of no higher rank than its dimension.
 */
export function isSmooth(ring: Ring): boolean | undefined {
  const byMinors = hasSmoothCone(ring);
  if (byMinors) return true;
  if (!isUnmixed(ring)) return undefined;
  if (byMinors === false) return false;
  const differentials = { ring, degrees: ring.degrees, relations: jacobianOf(ring) };
  const { dimension, multiplicity } = localCohomologyOfRing(ring);
  return (
    dimension <= 0 ||
    (sizeOf(differentials).multiplicity === BigInt(dimension) * multiplicity && isLocallyFree(differentials))
  );
}
