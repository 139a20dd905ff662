import { Matrix } from '../../../linalg/matrix.ts';
import { effort } from '../../../module/local/effort.ts';
import { sizeAtOrigin } from '../../../module/local/tangent-cone.ts';
import { Truncation, truncationSize } from '../../../module/local/truncation.ts';
import type { Presentation } from '../../../module/presentation.ts';
import { withinBudget } from '../../../ring/groebner/budget.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { multiply } from '../../../ring/poly-product.ts';
import { Refusal } from '../../../support/errors.ts';
import { localSizeOfRing } from '../../../verify/figures/rank.ts';
import type { FormalSplitting } from '../part.ts';
import { quotient, withoutDenominator, type LocalSplitting } from '../splitting.ts';

/** Field operations for the tangent cone. Past them the module is treated like one of infinite length. */
const LENGTH_BUDGET = 2e8;
/** Terms of the free module, each with a sparse normal form in memory. This way cannot fail, so it may be large. */
const LARGEST_TRUNCATION = 500_000;

/** The module as a vector space, if it is found to have finite length at the origin. */
export function asFiniteLength(module: Presentation): Truncation | undefined {
  const { ring, relations } = module;
  if (ring.isSkew) return overExteriorAlgebra(module);
  // The support of a cokernel has codimension at most columns - rows + 1.
  if (relations.columnCount - relations.rowCount + 1 < localSizeOfRing(ring).dimension) return undefined;
  const order = withinBudget(effort(ring, LENGTH_BUDGET), (budget) => sizeAtOrigin(module, budget))?.loewyLength;
  return order && truncationSize(module, order) <= LARGEST_TRUNCATION ? new Truncation(module, order) : undefined;
}

/** A product of more variables than there are is zero. The searches for modules of infinite length need commuting ones. */
function overExteriorAlgebra(module: Presentation): Truncation {
  const order = module.ring.names.length + 1;
  if (truncationSize(module, order) <= LARGEST_TRUNCATION) return new Truncation(module, order);
  throw new Refusal(
    `A module over an exterior algebra that is not homogeneous is split as a vector space, and its free cover may have ` +
      `dimension ${LARGEST_TRUNCATION} at most. Use fewer variables or generators.`,
  );
}

/** The module without what it has at other points: a power of each variable kills it at the origin and nowhere else. */
export function concentrated(module: Presentation, { order }: Truncation): Presentation {
  const { ring, degrees } = module;
  const identity = PolyMatrix.identity(ring, degrees.length);
  return ring.names.reduce(
    (smaller, _, v) => quotient(smaller, identity.scale(ring.power(ring.variable(v), order))),
    module,
  );
}

/** Lifts the idempotent of half the pieces. The step e -> 3e^2 - 2e^3 squares the error e^2 - e, which is nilpotent. */
export function liftIdempotent(
  module: Presentation,
  space: Truncation,
  { algebra, pieces }: FormalSplitting,
): LocalSplitting<Presentation> {
  const { ring, degrees } = module;
  const half = pieces.slice(0, pieces.length >> 1);
  const top = Matrix.beside(half.map(({ inclusion }) => inclusion)).mul(
    Matrix.stack(half.map(({ projection }) => projection)),
  );
  const identity = PolyMatrix.identity(ring, degrees.length);
  const times = (count: number, map: PolyMatrix): PolyMatrix => map.scale(ring.constant(ring.field.fromInteger(count)));
  let e = algebra.lift(top, (map) => space.reduce(map));
  for (let order = 1; order < space.order; order *= 2) {
    e = space.reduce(multiply(space.reduce(multiply(e, e)), times(3, identity).sub(times(2, e))));
  }
  const rest = identity.sub(e);
  return withoutDenominator({
    parts: [quotient(module, rest), quotient(module, e)],
    to: PolyMatrix.stack([identity, identity]),
    from: PolyMatrix.beside([e, rest]),
  });
}
