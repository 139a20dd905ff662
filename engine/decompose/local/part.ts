import { Matrix } from '../../linalg/matrix.ts';
import type { Presentation } from '../../module/presentation.ts';
import type { Piece, Verdict } from '../../algebra/piece.ts';
import type { CertificateOf } from '../../result/certificates.ts';
import type { FormalPart } from '../../result/result.ts';
import type { Tops } from './maps/tops.ts';

/** The algebra E of a module, exactly, with a complete set of orthogonal idempotents. */
export interface FormalSplitting {
  readonly algebra: Tops;
  readonly pieces: readonly Piece[];
}

/** The completion of a part, as it is known from a graded ring with the same completion. */
export interface ModelledCompletion {
  readonly generators: number;
  readonly rank: number;
  /** The precision may be lowered. */
  parts(precision: number): FormalPart[];
  certificate(precision: number): CertificateOf<'model'>;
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
  /** Present if it splits after completion, and that is known without E. */
  readonly modelled?: ModelledCompletion;
}

export function splitsFormally(part: LocalPart): part is LocalPart & { readonly formal: FormalSplitting } {
  return part.formal !== undefined && part.formal.pieces.length > 1;
}

export type FormalPiece = Omit<Piece, 'basis'>;

/** The summands of the completion of a part, as far as they are known. */
export function piecesOf({ module, verdict, formal }: LocalPart): readonly FormalPiece[] {
  const identity = Matrix.identity(module.ring.field, module.degrees.length);
  return formal?.pieces ?? [{ inclusion: identity, projection: identity, verdict }];
}
