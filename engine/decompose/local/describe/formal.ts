import type { Piece } from '../../../algebra/piece.ts';
import { rank } from '../../../linalg/echelon.ts';
import type { Matrix } from '../../../linalg/matrix.ts';
import { SparseEchelon } from '../../../linalg/sparse.ts';
import { combination, monomialsBelow, Truncation, truncationSize } from '../../../module/local/truncation.ts';
import { freeModule, type Presentation } from '../../../module/presentation.ts';
import type { FormalPart } from '../../../result/result.ts';
import { constantMatrix } from '../../../ring/coefficients.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { multiply } from '../../../ring/poly-product.ts';
import { formatMatrix } from '../../../ring/text.ts';
import { invariant } from '../../../support/errors.ts';
import { sumOf } from '../../../support/lists.ts';
import type { FormalSplitting } from '../part.ts';

/** Enough terms to recognise a power series by, and few enough to print. */
export const DEFAULT_PRECISION = 6;
/** Terms of the free module. The parts are only described here, so the precision yields before the run gets slow. */
const LARGEST_TRUNCATION = 30_000;

/** The precision that was asked for, or the highest below it at which the module can be truncated. */
export function reachablePrecision(module: Presentation, wanted: number): number {
  let precision = 1;
  while (precision < wanted && truncationSize(module, precision + 1) <= LARGEST_TRUNCATION) precision++;
  return precision;
}

/** The summands of the completion by isomorphism class, the small ones first, each presented modulo m^precision. */
export function formalParts(module: Presentation, formal: FormalSplitting, precision: number): FormalPart[] {
  const parts = formalClasses(formal).map((alike) => ({
    alike,
    relations: truncatedPresentation(module, formal, alike[0], precision),
  }));
  const lengthOf = (relations: PolyMatrix): number =>
    new Truncation({ ...module, degrees: module.degrees.slice(0, relations.rowCount), relations }, precision).basis
      .length;
  invariant(
    sumOf(parts, ({ alike, relations }) => alike.length * lengthOf(relations)) === lengthOf(module.relations),
    'the lengths of the formal parts do not add up',
  );
  return parts.map(({ alike: [{ verdict }, ...others], relations }) => ({
    multiplicity: 1 + others.length,
    generators: relations.rowCount,
    ...(verdict.kind === 'undecided' ? { reason: verdict.reason } : { residueDegree: verdict.residueDegree }),
    presentation: formatMatrix(relations),
    precision,
  }));
}

/** The pieces by isomorphism class, the small ones first. */
export function formalClasses(formal: FormalSplitting): Piece[][] {
  const basis = formal.algebra.basis;
  const classes: Piece[][] = [];
  for (const piece of formal.pieces.toSorted((a, b) => a.projection.rows - b.projection.rows)) {
    const alike = classes.find(([first]) => mapsOnto(basis, first, piece) && mapsOnto(basis, piece, first));
    if (alike) alike.push(piece);
    else classes.push([piece]);
  }
  return classes;
}

/** Modules that map onto each other are isomorphic. Between isomorphic indecomposables, any basis has such maps. */
function mapsOnto(basis: readonly Matrix[], source: Piece, target: Piece): boolean {
  const size = source.projection.rows;
  return (
    target.projection.rows === size && basis.some((a) => rank(target.projection.mul(a).mul(source.inclusion)) === size)
  );
}

/**
 * An endomorphism psi whose top is the idempotent splits the completed free module on the generators, and the relations
 * with it. On one part psi is invertible, and it takes the other into its multiple by m. So the rows of psi^N that belong
 * to the piece are a projection onto the first part, up to terms of order N, and they send the relations to its relations.
 */
function truncatedPresentation(
  module: Presentation,
  { algebra }: FormalSplitting,
  piece: Piece,
  precision: number,
): PolyMatrix {
  const { ring } = module;
  const { ambient } = ring;
  const scalars = new Truncation(freeModule(ring, [ring.zeroDegree]), precision);
  const truncated = (matrix: PolyMatrix): PolyMatrix =>
    matrix.map((f) => scalars.reduce(PolyMatrix.fromRows(ambient, [[f]])).get(0, 0), ambient);
  const psi = algebra.lift(piece.inclusion.mul(piece.projection), truncated);
  let projection = constantMatrix(ambient, piece.projection);
  for (let order = 2; order < precision; order++) projection = truncated(multiply(projection, psi));
  return essentialRelations(module, truncated(multiply(projection, truncated(module.relations))), precision);
}

/** The reduced echelon basis of the span of the columns, modulo its multiple by m and terms of this order. */
function essentialRelations({ ring }: Presentation, relations: PolyMatrix, precision: number): PolyMatrix {
  const free = new Truncation(
    freeModule(
      ring,
      Array.from({ length: relations.rowCount }, () => ring.zeroDegree),
    ),
    precision,
  );
  const span = new SparseEchelon(ring.field, free.basis.length);
  const factors = monomialsBelow(ring, precision).slice(1).reverse();
  span.insertAll(factors.flatMap((factor) => relations.columns.map((column) => free.coordinates(column, factor))));
  const reduced = new SparseEchelon(ring.field, free.basis.length);
  reduced.insertAll(relations.columns.map((column) => span.reduce(free.coordinates(column))));
  return new PolyMatrix(
    relations.ring,
    relations.rowCount,
    reduced.basis().map((vector) => combination(relations.ring, free.basis, vector)),
  );
}
