import { wholePiece, type Verdict } from '../../algebra/piece.ts';
import { splittingField } from '../../algebra/splitting-field.ts';
import { FineGrading } from '../../module/grading/fine-grading.ts';
import { MapSpace } from '../../module/pieces/hom0.ts';
import { GradedModule } from '../../module/pieces/pieces.ts';
import type { Presentation } from '../../module/presentation.ts';
import type { Invariants } from '../../result/result.ts';
import { createContext } from '../context.ts';
import { solveEndomorphisms } from '../endomorphisms/solve.ts';
import { topAlgebra } from './top-algebra.ts';

/** The figures of End_0 in the user's grading. The proof needs only the part that keeps the finest grading. */
export function endomorphismFigures(module: Presentation, verdict: Verdict): Invariants {
  const graded = new GradedModule(module, new FineGrading(module.ring, []), module.degrees);
  const space = new MapSpace(graded, graded);
  const basis = solveEndomorphisms(space, createContext({})).columns;
  if (verdict.kind === 'undecided') return { endomorphismDimension: basis.columns };
  const algebra = topAlgebra(space, basis).basis;
  const radicalDimension = algebra.length - verdict.residueDegree;
  const larger = splittingField(wholePiece(algebra, { ...verdict, radicalDimension }), [...module.ring.names]);
  return {
    endomorphismDimension: basis.columns,
    radicalDimension: basis.columns - verdict.residueDegree,
    ...(larger === null ? { splitsOver: null } : larger?.isSmallest && { splitsOver: larger.field.name }),
  };
}
