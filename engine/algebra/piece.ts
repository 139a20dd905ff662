import { Matrix } from '../linalg/matrix.ts';

/** A direct summand k^r of k^n: projection * inclusion is the identity, and inclusion * projection its idempotent. */
export interface Frame {
  /** n x r. */
  readonly inclusion: Matrix;
  /** r x n. */
  readonly projection: Matrix;
}

/** What is proved of an algebra E with radical J: E/J is a field or a division algebra, of dimension `residueDegree`. */
export type Verdict =
  | {
      readonly kind: 'field' | 'division-algebra';
      readonly residueDegree: number;
      readonly radicalDimension: number;
      readonly detail?: string;
      /** For a division algebra, a prime at which it is ramified, unless a real place showed that first. */
      readonly prime?: string;
    }
  | { readonly kind: 'undecided'; readonly reason: string };

/** An idempotent e of an algebra E, which is primitive unless the verdict is `undecided`. */
export interface Piece extends Frame {
  /** A basis of the corner algebra projection * E * inclusion. */
  readonly basis: Matrix[];
  readonly verdict: Verdict;
}

/** A summand of a summand, as a summand of the whole. */
export function within<T extends Frame>(outer: Frame, inner: T): T {
  return {
    ...inner,
    inclusion: outer.inclusion.mul(inner.inclusion),
    projection: inner.projection.mul(outer.projection),
  };
}

export function restrict(a: Matrix, { inclusion, projection }: Frame): Matrix {
  return projection.mul(a).mul(inclusion);
}

/** The idempotent 1 of the algebra with this basis. */
export function wholePiece(basis: Matrix[], verdict: Verdict): Piece {
  const identity = Matrix.identity(basis[0].field, basis[0].rows);
  return { inclusion: identity, projection: identity, basis, verdict };
}

export function fieldVerdict(dimension: number, residueDegree: number): Verdict {
  return { kind: 'field', residueDegree, radicalDimension: dimension - residueDegree };
}
