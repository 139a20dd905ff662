import { wholePiece, type Verdict } from '../../algebra/piece.ts';
import { splittingField, type SplittingField } from '../../algebra/splitting-field.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { FineGrading } from '../../module/grading/fine-grading.ts';
import { MapSpace } from '../../module/pieces/hom0.ts';
import { GradedModule } from '../../module/pieces/pieces.ts';
import type { Presentation } from '../../module/presentation.ts';
import type { Invariants } from '../../result/result.ts';
import { createContext } from '../context.ts';
import { endomorphismBasis } from '../modular/maps.ts';
import { topAlgebra } from './top-algebra.ts';

/** End_0 in the user's grading. The proof needs only the part that keeps the finest grading. */
export function wholeEndomorphisms(
  module: Presentation,
  context = createContext({}),
): { space: MapSpace; basis: Matrix } {
  const graded = new GradedModule(module, new FineGrading(module.ring, []), module.degrees);
  const space = new MapSpace(graded, graded);
  return { space, basis: endomorphismBasis(space, context).columns };
}

/** An extension over which a summand splits further: `null` if there is none, and nothing if it is undecided. */
export function largerField(
  module: Presentation,
  verdict: Verdict,
  { space, basis } = wholeEndomorphisms(module),
): SplittingField | null | undefined {
  if (verdict.kind === 'undecided') return undefined;
  const algebra = topAlgebra(space, basis).basis;
  const radicalDimension = algebra.length - verdict.residueDegree;
  return splittingField(wholePiece(algebra, { ...verdict, radicalDimension }), [...module.ring.names]);
}

export function endomorphismFigures(module: Presentation, verdict: Verdict): Invariants {
  const end = wholeEndomorphisms(module);
  const endomorphismDimension = end.basis.columns;
  if (verdict.kind === 'undecided') return { endomorphismDimension };
  const larger = largerField(module, verdict, end);
  return {
    endomorphismDimension,
    radicalDimension: endomorphismDimension - verdict.residueDegree,
    ...(larger === null ? { splitsOver: null } : larger?.isSmallest && { splitsOver: larger.field.name }),
  };
}
