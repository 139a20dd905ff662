import { jacobian } from '../../ring/calculus.ts';
import { minors } from '../../ring/determinants.ts';
import { trimIdeal } from '../../ring/ideal.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { binomial } from '../../support/subsets.ts';
import { grassmannianOf } from '../standard/tautological.ts';
import { comodule } from '../subquotient.ts';
import { sizeOf, sizeOfNumerator } from './hilbert.ts';
import { localCohomologyOfRing } from './local-cohomology.ts';

/** Of the Jacobian matrix. */
const MOST_MINORS = 3000;

const known = new WeakMap<Ring, boolean>();

/** Whether no associated prime but the irrelevant one has less than the full dimension. One of dimension j shows in H^j_m. */
export function isUnmixed(ring: Ring): boolean {
  const { dimension, dual } = localCohomologyOfRing(ring);
  return range(1, dimension).every((j) => sizeOfNumerator(ring, dual(j)).dimension < j);
}

/**
 * Whether a graded ring is regular away from the origin, with components of one dimension, by the Jacobian criterion.
 * There is no answer if that has too many minors.
 */
export function hasSmoothCone(ring: Ring): boolean | undefined {
  if (ring.ideal.length === 0 || grassmannianOf(ring)) return true;
  const matrix = jacobianOf(ring);
  const codimension = ring.names.length - localCohomologyOfRing(ring).dimension;
  if (binomial(matrix.rowCount, codimension) * binomial(matrix.columnCount, codimension) > MOST_MINORS)
    return undefined;
  return getOrCreate(
    known,
    ring,
    () => sizeOf(comodule(minors(codimension, matrix)).ambient).dimension <= 0 && isUnmixed(ring),
  );
}

export function jacobianOf(ring: Ring): PolyMatrix {
  return jacobian(ring, trimIdeal({ ring: ring.ambient, generators: ring.ideal }).generators);
}
