import { expect } from 'vitest';
import { radical } from '../../engine/algebra/radical.ts';
import { MatrixSpan } from '../../engine/algebra/span.ts';
import { RowSpace } from '../../engine/linalg/echelon.ts';
import { Matrix } from '../../engine/linalg/matrix.ts';

/** Checks all that a splitting promises but primitivity, and returns `size:residue degree:radical dimension` of each piece. */
export function checkedShapes(basis, pieces) {
  const [algebra, { field, rows: n }] = [MatrixSpan.of(basis), basis[0]];
  const projections = Matrix.stack(pieces.map((piece) => piece.projection));
  expect(projections.rows).toBe(n);
  expect(projections.mul(Matrix.beside(pieces.map((piece) => piece.inclusion))).equals(Matrix.identity(field, n))).toBe(
    true,
  );
  expect(
    RowSpace.of(algebra.rows).contains(
      MatrixSpan.of(pieces.map((piece) => piece.inclusion.mul(piece.projection))).rows,
    ),
  ).toBe(true);
  const shapes = pieces.map((piece) => {
    const corner = algebra.corner(piece).reduced();
    expect(piece.basis).toHaveLength(corner.count);
    expect(MatrixSpan.of(piece.basis).reduced().rows.equals(corner.rows)).toBe(true);
    if (piece.verdict.kind === 'undecided') return 'undecided';
    expect(radical(piece.basis)).toHaveLength(piece.verdict.radicalDimension);
    return `${piece.projection.rows}:${piece.verdict.residueDegree}:${piece.verdict.radicalDimension}`;
  });
  return shapes.sort();
}
