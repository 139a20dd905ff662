import { addDegrees, compareDegrees, subtractDegrees, type Degree } from '../ring/grading.ts';
import { requireSameRing } from '../ring/ideal.ts';
import { PolyMatrix } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import type { Polynomial } from '../ring/polynomial.ts';
import { dualMatrix, hasSigns, parityOf } from '../ring/skew.ts';
import { Refusal } from '../support/errors.ts';
import { identityTimes, kronecker, tensor, timesIdentity } from './constructions/tensor.ts';
import { columnDegrees, negated, regraded } from './grading/degrees.ts';
import { directSum, freeModule, hasDegree, isHomogeneous, shifted, type Presentation } from './presentation.ts';
import { sameQuotient, vanishIn } from './quotients.ts';

/** Column j is the image of generator j of the source. A homogeneous map may shift all degrees by the same amount. */
export interface Homomorphism {
  readonly target: Presentation;
  readonly source: Presentation;
  readonly matrix: PolyMatrix;
}

/**
 * A matrix as a map of free modules, homogeneous if any degrees make it so. The degrees of the rows, by default 0, are
 * kept if they can be, and then those of the columns.
 */
export function matrixMap(matrix: PolyMatrix, rows?: readonly Degree[], columns?: readonly Degree[]): Homomorphism {
  const { ring } = matrix;
  const given = rows ?? new Array<Degree>(matrix.rowCount).fill(ring.zeroDegree);
  const target = freeModule(ring, regraded({ ring, degrees: given, relations: matrix }).degrees);
  const asGiven = columns && { target, source: freeModule(ring, columns), matrix };
  if (asGiven && isHomogeneousMap(asGiven)) return asGiven;
  return { target, source: freeModule(ring, columnDegrees(matrix, target.degrees, columns)), matrix };
}

/** The refusal of entries or images that define no map. */
export class IllDefined extends Refusal {
  constructor(cause: string) {
    super(`The map is not well defined: ${cause}.`);
  }
}

/** The map with this matrix, which must have the right shape and send relations to relations. */
export function mapBetween(target: Presentation, source: Presentation, matrix: PolyMatrix): Homomorphism {
  requireSameRing(target.ring, source.ring, 'the target and the source');
  requireSameRing(target.ring, matrix.ring, 'the modules and the entries of the map');
  if (matrix.rowCount !== target.degrees.length || matrix.columnCount !== source.degrees.length) {
    throw new Refusal(
      `expected a ${target.degrees.length} by ${source.degrees.length} matrix for a map between these modules, ` +
        `got ${shape(matrix)}`,
    );
  }
  if (!vanishIn(target, multiply(matrix, source.relations))) {
    throw new IllDefined('it sends a relation of the source to an element that is not zero');
  }
  return derivedMap(target, source, matrix);
}

/** A map that is known to be well defined. Between free modules its degrees are inferred again. */
function derivedMap(target: Presentation, source: Presentation, matrix: PolyMatrix): Homomorphism {
  const map = { target, source, matrix };
  return isBetweenFreeModules(map) ? matrixMap(matrix, target.degrees, source.degrees) : map;
}

/** What the map adds to the degree of the first generator that it does not send to zero. */
export function degreeOfMap({ target, source, matrix }: Homomorphism): Degree {
  const first = matrix.columns.findIndex((column) => column.rows.length > 0);
  if (first < 0) return matrix.ring.zeroDegree;
  const [degree] = columnDegrees(matrix.selectColumns([first]), target.degrees);
  return subtractDegrees(degree, source.degrees[first]);
}

/** Whether the map adds this degree, or by default one degree, to those of all generators. */
export function isHomogeneousMap(map: Homomorphism, shift = degreeOfMap(map)): boolean {
  const { target, source, matrix } = map;
  if (!isHomogeneous(target) || !isHomogeneous(source)) return false;
  return matrix.columns.every((column, j) =>
    hasDegree(matrix.ring, target.degrees, column, addDegrees(source.degrees[j], shift)),
  );
}

function isBetweenFreeModules({ target, source }: Homomorphism): boolean {
  return target.relations.isZero() && source.relations.isZero();
}

export function requireFreeModules(f: Homomorphism, operation: string): void {
  if (!isBetweenFreeModules(f)) throw new Refusal(`${operation} needs a map between free modules`);
}

/** Free modules need only agree in rank, since degrees are inferred again. */
export function requireSameModule(M: Presentation, N: Presentation, what: string): void {
  requireSameRing(M.ring, N.ring, what);
  if (M.degrees.length !== N.degrees.length) {
    throw new Refusal(`${what} do not fit: one has ${M.degrees.length} generators and the other ${N.degrees.length}`);
  }
  if (M.relations.isZero() && N.relations.isZero()) return;
  if (!sameQuotient(M, N)) throw new Refusal(`${what} are different modules`);
}

function requireFit(f: Homomorphism, g: Homomorphism, fits: boolean, operation: string): void {
  requireSameRing(f.matrix.ring, g.matrix.ring, 'the two matrices');
  if (!fits) throw new Refusal(`the shapes do not fit for ${operation}: ${shape(f.matrix)} and ${shape(g.matrix)}`);
}

function shape(matrix: PolyMatrix): string {
  return `${matrix.rowCount} by ${matrix.columnCount}`;
}

/** First g, then f. If the source of f is a twist of the target of g, the source of g is twisted alike. */
export function compose(f: Homomorphism, g: Homomorphism): Homomorphism {
  requireFit(f, g, f.matrix.columnCount === g.matrix.rowCount, 'a product');
  requireSameModule(f.source, g.target, 'the source of the first map and the target of the second');
  const [twist, ...others] = f.source.degrees.map((degree, j) => subtractDegrees(degree, g.target.degrees[j]));
  const isTwist = twist?.some(Boolean) && others.every((other) => compareDegrees(other, twist) === 0);
  return derivedMap(f.target, isTwist ? shifted(g.source, twist) : g.source, multiply(f.matrix, g.matrix));
}

export function addMaps(f: Homomorphism, g: Homomorphism): Homomorphism {
  requireFit(f, g, shape(f.matrix) === shape(g.matrix), 'a sum');
  requireSameModule(f.target, g.target, 'the targets');
  requireSameModule(f.source, g.source, 'the sources');
  return derivedMap(f.target, f.source, f.matrix.add(g.matrix));
}

/** Each entry times a factor on this side. If that is not central, the result need not be a map. */
export function scaleMap(factor: Polynomial, f: Homomorphism, side: 'left' | 'right' = 'left'): Homomorphism {
  const { ring } = f.matrix;
  const matrix = side === 'left' ? f.matrix.scale(factor) : f.matrix.map((entry) => ring.mul(entry, factor));
  if (hasSigns(ring) && parityOf(ring, factor) !== 0 && !vanishIn(f.target, multiply(matrix, f.source.relations))) {
    throw new Refusal(
      'This multiple of a map is no map of left modules, since the factor does not commute with the relations.',
    );
  }
  return { ...f, matrix };
}

export function transposeMap(f: Homomorphism): Homomorphism {
  requireFreeModules(f, 'transposing');
  return matrixMap(dualMatrix(f.matrix), negated(f.source.degrees), negated(f.target.degrees));
}

/** Rows for columns with the entries as they are, for choosing rows as one chooses columns. It is no dual. */
export function exchangeRowsAndColumns(f: Homomorphism): Homomorphism {
  requireFreeModules(f, 'choosing rows');
  return matrixMap(f.matrix.transpose(), negated(f.source.degrees), negated(f.target.degrees));
}

export function tensorMaps(f: Homomorphism, g: Homomorphism): Homomorphism {
  const matrix = hasSigns(f.matrix.ring)
    ? multiply(identityTimes(f.target, g.target, g.source, g.matrix), timesIdentity(f.matrix, g.source))
    : kronecker(f.matrix, g.matrix);
  return derivedMap(tensor(f.target, g.target), tensor(f.source, g.source), matrix);
}

export function mapsBeside(f: Homomorphism, g: Homomorphism): Homomorphism {
  requireFit(f, g, f.matrix.rowCount === g.matrix.rowCount, 'matrices side by side');
  requireSameModule(f.target, g.target, 'the targets');
  return derivedMap(f.target, directSum(f.matrix.ring, [f.source, g.source]), PolyMatrix.beside([f.matrix, g.matrix]));
}

export function mapsStacked(f: Homomorphism, g: Homomorphism): Homomorphism {
  requireFit(f, g, f.matrix.columnCount === g.matrix.columnCount, 'one matrix above another');
  requireSameModule(f.source, g.source, 'the sources');
  return derivedMap(directSum(f.matrix.ring, [f.target, g.target]), f.source, PolyMatrix.stack([f.matrix, g.matrix]));
}
