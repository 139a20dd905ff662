import type { Verdict } from '../../algebra/piece.ts';
import { minimalRelations } from '../../module/minimal/minimise.ts';
import { GradedModule } from '../../module/pieces/pieces.ts';
import type { Presentation } from '../../module/presentation.ts';
import { finelyGraded } from '../../verify/bounds/graded.ts';
import type { TopAlgebra } from './top-algebra.ts';

/** A summand, minimally presented, with what is proved of it. */
export interface GradedSummand {
  readonly module: Presentation;
  readonly verdict: Verdict;
  /** Its algebra E, which a larger field may split. A cyclic module needs none. */
  readonly algebra?: () => TopAlgebra;
}

/**
 * How far a module has come. A `component` is connected and minimally generated. A `remainder` is also minimally
 * generated, and has been through the search for free summands.
 */
type Stage = 'given' | 'component' | 'remainder';

/** A graded module that is still to be split. */
export class GradedPart {
  readonly module: Presentation;
  readonly stage: Stage;
  /** Its algebra E, if that is known. The presentation must then be minimal. */
  readonly algebra: TopAlgebra | undefined;
  private fine: GradedModule | undefined;
  private fineTrimmed: GradedModule | undefined;
  private trimmed: Presentation | undefined;

  constructor(module: Presentation, stage: Stage = 'given', algebra?: TopAlgebra) {
    this.module = module;
    this.stage = stage;
    this.algebra = algebra;
  }

  /** The module under its finest grading. */
  get graded(): GradedModule {
    return (this.fine ??= GradedModule.finest(this.module));
  }

  /** The module with minimal relations, in echelon form. */
  get minimal(): Presentation {
    if (!this.trimmed) {
      this.trimmed = { ...this.module, relations: minimalRelations(this.graded) };
      this.fine = undefined;
    }
    return this.trimmed;
  }

  /** That under its finest grading, as the verifier has it, so that the two share its pieces. */
  get gradedMinimal(): GradedModule {
    return (this.fineTrimmed ??= finelyGraded([this.minimal])[0]);
  }
}
