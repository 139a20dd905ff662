import { rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { RowSpace } from '../../linalg/row-space.ts';
import type { BothWays } from '../bounds/bound.ts';

/**
 * Whether the bounds leave no room for an isomorphism f with an inverse g. Either the maps one way all kill a vector or
 * miss one, or 1 = g f is no combination of composites. For an indecomposable and exact bounds the test is complete,
 * because the composites then lie in the radical.
 */
export function excludesIsomorphism({ forth, back }: BothWays): boolean {
  if (forth.dimension === 0) return true;
  const there = forth.matrices();
  const { field, rows: size } = there[0];
  if (rank(Matrix.stack(there)) < size || rank(Matrix.beside(there)) < size) return true;
  const inverses = back();
  if (!inverses) return false;
  const composites = new RowSpace(field, size * size);
  for (const g of inverses.matrices()) composites.add(Matrix.flattened(there.map((f) => g.mul(f))));
  return !composites.contains(Matrix.flattened([Matrix.identity(field, size)]));
}
