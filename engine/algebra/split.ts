import type { Matrix } from '../linalg/matrix.ts';
import { Random } from '../support/random.ts';
import { splitOverFiniteField } from './finite.ts';
import type { Piece } from './piece.ts';
import { splitOverNumberField } from './rational/split.ts';
import { MatrixSpan } from './span.ts';

export type { Piece } from './piece.ts';

/**
 * Orthogonal idempotents with sum 1 in the unital algebra E that the n x n matrices span. Over a finite field each is
 * proved primitive; in characteristic 0 some may be undecided. Pieces may share their matrices, so change none.
 *
 * `hints` are bases, as columns, of subspaces that E preserves. They only help to find idempotents.
 */
export function splitAlgebra(basis: readonly Matrix[], random: Random, hints: readonly Matrix[] = []): Piece[] {
  if (basis.length === 0 || basis[0].rows === 0) return [];
  const algebra = MatrixSpan.of(basis);
  if (algebra.field.order) return splitOverFiniteField(algebra, random);
  // Searches with a budget can fail here, and what stays undecided must not depend on the seed.
  return splitOverNumberField(algebra, new Random(0), hints);
}
