import type { Presentation } from '../../module/presentation.ts';
import type { Diagonalisation, TextMatrix } from '../../result/result.ts';
import { lift } from '../../ring/groebner/syzygies.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { multiply } from '../../ring/poly-product.ts';
import { readMatrix } from '../../ring/text-matrix.ts';
import { insist } from '../claim.ts';

/** Multiplies P A Q out, as printed. A is the matrix of the script, if its subject has one. */
export function checkDiagonalisation(
  claim: Diagonalisation,
  A: PolyMatrix | undefined,
  summands: readonly Presentation[],
): void {
  insist(A, 'the subject of the script is not the cokernel of a matrix, so it has no diagonal form');
  const { ring, rowCount, columnCount } = A;
  const read = (text: TextMatrix, rows: number, columns: number): PolyMatrix => {
    insist(
      text.length === rows && text.every((row) => row.length === columns),
      'a matrix of the diagonalisation has the wrong shape',
    );
    return rows === 0 ? PolyMatrix.zero(ring, 0, columns) : readMatrix(ring, text);
  };
  insist(read(claim.matrix, rowCount, columnCount).equals(A), 'the script gives another matrix to diagonalise');
  const [P, Q] = [read(claim.p, rowCount, rowCount), read(claim.q, columnCount, columnCount)];
  const product = read(claim.product, rowCount, columnCount);
  insist(multiply(multiply(P, A), Q).equals(product), 'P A Q is not the stated product');
  insist(isInvertible(P) && isInvertible(Q), 'P or Q is not invertible');
  const blocks = claim.blocks.map((block) => blockMatrix(A, block, summands));
  insist(PolyMatrix.diagonal(ring, blocks).equals(product), 'P A Q does not consist of the stated blocks');
}

function isInvertible(square: PolyMatrix): boolean {
  return lift(square, PolyMatrix.identity(square.ring, square.rowCount)) !== undefined;
}

/** A block is the presentation of a summand, or a 1, or columns with no rows. */
function blockMatrix(
  { ring, columnCount }: PolyMatrix,
  { rows, columns, summand }: Diagonalisation['blocks'][number],
  summands: readonly Presentation[],
): PolyMatrix {
  const trivial = rows === 0 ? PolyMatrix.zero(ring, 0, Math.min(columns, columnCount)) : PolyMatrix.identity(ring, 1);
  const matrix = summand === null ? trivial : summands.at(summand)?.relations;
  insist(matrix?.rowCount === rows && matrix.columnCount === columns, 'a diagonal block has the wrong shape');
  return matrix;
}
