import { echelon } from '../../linalg/echelon.ts';
import type { BlockSum } from '../../module/blocks.ts';
import { GradedModule } from '../../module/pieces/pieces.ts';
import type { Presentation } from '../../module/presentation.ts';
import { constantPart } from '../../ring/coefficients.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { isDense } from '../endomorphisms/find-spin.ts';
import { refine, type Splitting } from '../splitting.ts';
import { splitAlongGenerators } from './idempotents.ts';
import type { GradedSummand } from './part.ts';

/** A smaller block is solved for in less time than the iterate before it takes to be pushed forward. */
const LEAST_GENERATORS = 48;

type Split = (module: Presentation) => Splitting<GradedSummand>;

/**
 * Splits the blocks of a sum. A dense block of F^e_* M is first cut along the summands of F^(e-1)_* M, because the
 * pushforward commutes with sums. Solving for the maps between such parts would cost far more than all the rest.
 */
export class StepwiseSplitter {
  private readonly blocks: BlockSum;
  private readonly direct: Split;
  private earlier: StepwiseSplitter | undefined;
  private readonly earlierSplittings = new Map<number, Splitting<GradedSummand>>();

  constructor(blocks: BlockSum, direct: Split) {
    this.blocks = blocks;
    this.direct = direct;
  }

  split(index: number, block: Presentation): Splitting<GradedSummand> {
    const isLarge =
      this.blocks.stepTo && block.degrees.length >= LEAST_GENERATORS && isDense(GradedModule.finest(block));
    const step = isLarge && this.blocks.stepTo?.(index);
    if (!step) return this.direct(block);
    const earlier = (this.earlier ??= new StepwiseSplitter(step.blocks, this.direct));
    const { parts, from } = getOrCreate(this.earlierSplittings, step.index, () =>
      earlier.split(step.index, step.blocks.block(step.index)),
    );
    if (parts.length === 1) return this.direct(block);
    let end = 0;
    const inclusions = parts.map(({ module: { degrees } }) => {
      const spanning = step.pushed(from.selectColumns(range(end, (end += degrees.length))));
      return spanning.selectColumns(echelon(constantPart(spanning)).pivots);
    });
    const nonZero = inclusions.filter(({ columnCount }) => columnCount > 0);
    return refine(splitAlongGenerators(block, nonZero), this.direct);
  }
}
