import type { Presentation } from '../../module/presentation.ts';
import type { Piece, Verdict } from '../algebra/piece.ts';
import type { TopSpace } from './tops.ts';

/** The algebra E of a module, exactly, with a complete set of orthogonal idempotents. */
export interface FormalSplitting {
  readonly algebra: TopSpace;
  readonly pieces: readonly Piece[];
}

/** A minimally generated summand that was not split further over the local ring. */
export interface LocalPart {
  readonly module: Presentation;
  /** Of a part that splits after completion, it is `undecided`. */
  readonly verdict: Verdict;
  /** Present if the verdict is that of M/m^N M, for this N. */
  readonly modulo?: number;
  /** Present if E was computed exactly. With several pieces, the part splits after completion. */
  readonly formal?: FormalSplitting;
}
