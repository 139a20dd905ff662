import { rank } from '../../linalg/echelon.ts';
import { strips } from '../../module/minimal/components.ts';
import { isUnit, killingUnit } from '../../module/local/units.ts';
import { directSum, type Presentation } from '../../module/presentation.ts';
import { constantPart } from '../../ring/coefficients.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import { groupBy, range } from '../../support/lists.ts';

/**
 * Why the maps, one of them divided by the denominator, are not inverse isomorphisms at the origin, if they are not.
 * An element is zero there exactly when a polynomial with a constant term kills it. A left inverse of a map that is onto
 * is its inverse.
 */
export function faultAtOrigin(
  block: Presentation,
  summands: readonly Presentation[],
  to: PolyMatrix,
  from: PolyMatrix,
  denominator: Polynomial,
): string | undefined {
  const { ring } = block;
  const sum = directSum(ring, summands);
  const unit = PolyMatrix.identity(ring, sum.degrees.length).scale(denominator);
  if (!isUnit(denominator)) return 'a denominator vanishes at the origin';
  if (!vanishInSum(summands, multiply(to, block.relations))) return 'the map to the summands is not well defined';
  if (!vanishIn(block, multiply(from, sum.relations))) return 'the map from the summands is not well defined';
  if (!vanishInSum(summands, multiply(to, from).sub(unit))) return 'the composite on the summands is not the identity';
  if (!isOnto(from, block)) return 'the map from the summands is not onto';
  return undefined;
}

/** By Nakayama's lemma it is enough to look modulo the maximal ideal. */
function isOnto(map: PolyMatrix, { relations }: Presentation): boolean {
  return rank(constantPart(PolyMatrix.beside([map, relations]))) === relations.rowCount;
}

function vanishIn({ relations }: Presentation, elements: PolyMatrix): boolean {
  return killingUnit(elements, relations) !== undefined;
}

function vanishInSum(summands: readonly Presentation[], elements: PolyMatrix): boolean {
  const parts = strips(
    elements,
    summands.map(({ degrees }) => degrees.length),
  );
  const alike = groupBy(range(0, summands.length), (k) => summands[k]);
  return [...alike].every(([summand, copies]) => vanishIn(summand, PolyMatrix.beside(copies.map((k) => parts[k]))));
}
