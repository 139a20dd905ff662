import type { Embedding } from '../../field/field.ts';
import { echelon, independentRows, solve } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { extendMatrix } from '../../module/change-of-rings/base-change.ts';
import type { MapSpace } from '../../module/pieces/hom0.ts';
import { constantPart } from '../../ring/coefficients.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import type { Ring } from '../../ring/ring.ts';
import { present } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';

/** E, the image of End_0(M) in End(M/mM). The kernel is nilpotent, so E and End_0(M) have the same idempotents. */
export interface TopAlgebra {
  readonly basis: Matrix[];
  /** An endomorphism that induces the element of E with this column of coordinates. */
  lift(coordinates: Matrix): PolyMatrix;
}

/** From a basis of End_0(M), given as columns. */
export function topAlgebra(space: MapSpace, endomorphisms: Matrix): TopAlgebra {
  const coordinates = space.topEntries().map((entry) => entry.coordinate);
  const faithful = coordinates.length === space.size;
  const chosen = faithful
    ? endomorphisms
    : endomorphisms.selectColumns(echelon(endomorphisms.selectRows(coordinates)).pivots);
  return { basis: space.tops(chosen), lift: (element) => space.matrixOf(chosen.mul(element)) };
}

/** The algebra of a summand, from that of the module and the maps to and from the summand. */
export function restrictAlgebra(algebra: TopAlgebra, to: PolyMatrix, from: PolyMatrix): TopAlgebra {
  const [projection, inclusion] = [constantPart(to), constantPart(from)];
  const corners = algebra.basis.map((element) => projection.mul(element).mul(inclusion));
  const chosen = independentRows(Matrix.flattened(corners));
  const embed = Matrix.identity(projection.field, corners.length).selectColumns(chosen);
  return {
    basis: chosen.map((index) => corners[index]),
    lift: (element) => multiply(to, multiply(algebra.lift(embed.mul(element)), from)),
  };
}

/** Endomorphisms commute with extension of scalars, so nothing is solved again. */
export function extendAlgebra(algebra: TopAlgebra, ring: Ring, embedding: Embedding): TopAlgebra {
  const axes = Matrix.identity(embedding.source, algebra.basis.length);
  const lifts: PolyMatrix[] = [];
  const lifted = (k: number): PolyMatrix =>
    (lifts[k] ??= extendMatrix(algebra.lift(axes.selectColumns([k])), ring, embedding));
  return {
    basis: algebra.basis.map((element) => element.mapField(embedding)),
    lift: (element) =>
      range(0, axes.rows)
        .map((k) => lifted(k).scale(ring.constant(element.get(k, 0))))
        .reduce((a, b) => a.add(b)),
  };
}

/** Endomorphisms that induce these elements of E. */
export function liftElements(algebra: TopAlgebra, elements: Matrix[]): (index: number) => PolyMatrix {
  const basis = Matrix.flattened(algebra.basis);
  const { pivots } = echelon(basis);
  const wanted = Matrix.stack(elements.map((element) => Matrix.flattened([element]).selectColumns(pivots)));
  const coordinates = present(solve(basis.selectColumns(pivots).transpose(), wanted.transpose()), 'elements of E');
  return (index) => algebra.lift(coordinates.selectColumns([index]));
}
