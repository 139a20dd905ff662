import { inverse, rank } from '../../../linalg/echelon.ts';
import { Matrix } from '../../../linalg/matrix.ts';
import type { Frame } from '../../../algebra/piece.ts';

/** Whether a space of matrices is seen to have no member of full rank: its members share a kernel or miss a vector. */
export function lacksFullRank(tops: readonly Matrix[]): boolean {
  if (tops.length === 0) return true;
  const full = Math.min(tops[0].rows, tops[0].columns);
  return rank(Matrix.stack(tops)) < full || rank(Matrix.beside(tops)) < full;
}

/**
 * Takes copies of the completion of N out of that of M, one after another, given the tops of all maps in both directions.
 *
 * The composites P -> M -> P that are not invertible form a subspace if P is indecomposable. So P is a summand of what is
 * left of M exactly when some pair from the two bases shows it.
 */
export class Pairing {
  /** The index of the inclusion that gave each piece so far. Together these inclusions split. */
  readonly used: number[] = [];
  private readonly inclusions: readonly Matrix[];
  private readonly projections: readonly Matrix[];
  /** The idempotent of what is left of M. */
  private rest: Matrix;

  /** Neither list may be empty. */
  constructor(inclusions: readonly Matrix[], projections: readonly Matrix[]) {
    this.inclusions = inclusions;
    this.projections = projections;
    this.rest = Matrix.identity(inclusions[0].field, inclusions[0].rows);
  }

  /** The tops of N -> M -> N with composite 1, for N with these pieces; or the first piece that M has no more of. */
  take<Piece extends Frame>(pieces: readonly Piece[]): Frame | { readonly missing: Piece } {
    const copies: Frame[] = [];
    for (const piece of pieces) {
      const copy = this.takePiece(piece);
      if (!copy) return { missing: piece };
      copies.push(copy);
    }
    const product = (left: readonly Frame[], right: readonly Frame[]): Matrix =>
      Matrix.beside(left.map(({ inclusion }) => inclusion)).mul(
        Matrix.stack(right.map(({ projection }) => projection)),
      );
    return { inclusion: product(copies, pieces), projection: product(pieces, copies) };
  }

  private takePiece(piece: Frame): Frame | undefined {
    const size = piece.projection.rows;
    const projections = Matrix.stack(this.projections.map((b) => piece.projection.mul(b))).mul(this.rest);
    for (const [index, a] of this.inclusions.entries()) {
      const inclusion = this.rest.mul(a.mul(piece.inclusion));
      if (rank(inclusion) < size) continue;
      const composites = projections.mul(inclusion);
      for (let start = 0; start < composites.rows; start += size) {
        const inverted = inverse(composites.block(start, 0, size, size));
        if (!inverted) continue;
        const projection = inverted.mul(projections.block(start, 0, size, projections.columns));
        this.rest = this.rest.sub(inclusion.mul(projection));
        this.used.push(index);
        return { inclusion, projection };
      }
    }
    return undefined;
  }
}
