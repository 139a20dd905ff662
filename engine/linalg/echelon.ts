import { invariant } from '../support/errors.ts';
import { Matrix } from './matrix.ts';
import { RowSpace } from './row-space.ts';

export { RowSpace };

export interface Echelon {
  /** The non-zero rows of the reduced row echelon form. */
  readonly reduced: Matrix;
  /** The column of the leading 1 of each row, increasing. */
  readonly pivots: number[];
}

export function echelon(A: Matrix): Echelon {
  const space = RowSpace.of(A);
  return { reduced: space.basis(), pivots: [...space.pivots] };
}

export function rank(A: Matrix): number {
  return RowSpace.of(A).rank;
}

/** Columns that are a basis of {x : A x = 0}. Their rows at the free columns of A form an identity matrix. */
export function kernel(A: Matrix): Matrix {
  return RowSpace.of(A).kernel();
}

/** Rows that are a basis of {x : x A = 0}. */
export function leftKernel(A: Matrix): Matrix {
  return kernel(A.transpose()).transpose();
}

/** The X with A X = B that is zero in the rows of the free columns of A, if the system has a solution. */
export function solve(A: Matrix, B: Matrix): Matrix | undefined {
  const { pivots, tail } = RowSpace.of(Matrix.beside([A, B]));
  if (pivots.length > 0 && pivots[pivots.length - 1] >= A.columns) return undefined;
  const X = Matrix.zero(A.field, A.columns, B.columns);
  X.pasteRows(tail.block(0, tail.columns - B.columns, tail.rows, B.columns), pivots);
  return X;
}

export function inverse(A: Matrix): Matrix | undefined {
  invariant(A.rows === A.columns, 'the inverse of a matrix that is not square');
  return solve(A, Matrix.identity(A.field, A.rows));
}

/** The indices of the rows that are not in the span of those above them. */
export function independentRows(A: Matrix): number[] {
  return [...RowSpace.of(A.transpose()).pivots];
}
