import { echelon } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { strips } from '../../module/minimal/components.ts';
import { columnDegree, type Presentation } from '../../module/presentation.ts';
import { constantMatrix } from '../../ring/coefficients.ts';
import { gradedInverse } from '../../ring/graded-inverse.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { present } from '../../support/errors.ts';
import type { Frame } from '../../algebra/piece.ts';
import type { Splitting } from '../splitting.ts';
import { liftElements, type TopAlgebra } from './top-algebra.ts';

/**
 * The splitting of a module along orthogonal idempotents of E that sum to 1. The relations of the parts are not minimal.
 *
 * Let psi be any endomorphism that induces one of them. By Fitting's lemma the image of a high power of psi is a
 * summand. These summands generate the module and have the right Hilbert functions, so their sum is direct.
 */
export function splitAlongIdempotents(
  module: Presentation,
  algebra: TopAlgebra,
  frames: readonly Frame[],
): Splitting<Presentation> {
  const { ring, degrees } = module;
  const homogeneous = frames.map(homogeneousFrame);
  const inclusions = homogeneous.map(({ inclusion }) => constantMatrix(ring, inclusion));
  // psi^2 - psi sends a generator into the submodule of the lighter ones, so this power of psi is high enough.
  const rounds = new Set(degrees.map((degree) => ring.weightOf(degree))).size - 1;
  const lift =
    rounds > 0 &&
    liftElements(
      algebra,
      homogeneous.map(({ inclusion, projection }) => inclusion.mul(projection)),
    );
  if (lift)
    return splitAlongGenerators(
      module,
      inclusions.map((inclusion, k) => iterate(lift(k), inclusion, rounds)),
    );
  const to = constantMatrix(ring, Matrix.stack(homogeneous.map(({ projection }) => projection)));
  return splitAlongGenerators(module, inclusions, to);
}

/** The splitting into summands with these homogeneous minimal generators. `inverse` is that of all of them side by side. */
export function splitAlongGenerators(
  { ring, degrees, relations }: Presentation,
  inclusions: readonly PolyMatrix[],
  inverse?: PolyMatrix,
): Splitting<Presentation> {
  const from = PolyMatrix.beside(inclusions);
  const to = inverse ?? present(gradedInverse(from), 'generators of the module');
  const rows = strips(
    multiply(to, relations),
    inclusions.map((inclusion) => inclusion.columnCount),
  );
  const parts = inclusions.map(({ columns }, k) => ({
    ring,
    degrees: columns.map((column) => columnDegree(ring, degrees, column)),
    relations: rows[k],
  }));
  return { parts, to, from };
}

/** The idempotent is block diagonal by degree, so the rows of its reduced echelon form and its columns are homogeneous. */
function homogeneousFrame({ inclusion, projection }: Frame): Frame {
  const { reduced, pivots } = echelon(projection);
  return { inclusion: inclusion.mul(projection.selectColumns(pivots)), projection: reduced };
}

/** The elements after so many applications of the map. */
export function iterate(map: PolyMatrix, start: PolyMatrix, rounds: number): PolyMatrix {
  let elements = start;
  for (let round = 0; round < rounds; round++) {
    const images = multiply(map, elements);
    if (images.equals(elements)) break;
    elements = images;
  }
  return elements;
}
