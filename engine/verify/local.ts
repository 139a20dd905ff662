import { strips } from '../module/components.ts';
import { isUnit, killingUnit } from '../module/local/units.ts';
import { directSum, type Presentation } from '../module/presentation.ts';
import { PolyMatrix } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import type { Polynomial } from '../ring/polynomial.ts';
import { groupBy, range } from '../support/lists.ts';

/**
 * Why the maps, one of them divided by the denominator, are not inverse isomorphisms at the origin, if they are not.
 * An element is zero there exactly when a polynomial with a constant term kills it.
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
  const lessUnit = (square: PolyMatrix): PolyMatrix =>
    square.sub(PolyMatrix.identity(ring, square.rowCount).scale(denominator));
  if (!isUnit(denominator)) return 'a denominator vanishes at the origin';
  if (!vanishInSum(summands, multiply(to, block.relations))) return 'the map to the summands is not well defined';
  if (!vanishIn(block, multiply(from, sum.relations))) return 'the map from the summands is not well defined';
  if (!vanishInSum(summands, lessUnit(multiply(to, from)))) return 'the composite on the summands is not the identity';
  if (!vanishIn(block, lessUnit(multiply(from, to)))) return 'the composite on the module is not the identity';
  return undefined;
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
