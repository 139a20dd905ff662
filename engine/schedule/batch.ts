import type { Context } from '../decompose/context.ts';
import type { BlockMaps } from '../decompose/decomposition.ts';
import { GradedCategory } from '../decompose/graded/category.ts';
import { DescendingSplitter } from '../decompose/graded/descent.ts';
import { GradedPart } from '../decompose/graded/part.ts';
import { withSmallParts } from '../decompose/graded/small-coefficients.ts';
import { StepwiseSplitter } from '../decompose/graded/stepwise.ts';
import { Tally, type Tallied } from '../decompose/graded/tally.ts';
import { krullSchmidt } from '../decompose/krull-schmidt.ts';
import { pack, unpack, type PortableMatrices } from '../decompose/portable.ts';
import { refine, type Splitting } from '../decompose/splitting.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import type { Presentation } from '../module/presentation.ts';
import { emptyOutline, extendOutline, type Outline } from '../result/picture.ts';
import type { PolyMatrix } from '../ring/poly-matrix.ts';
import type { Ring } from '../ring/ring.ts';
import { getOrCreate } from '../support/lists.ts';
import { cachedSplitting } from './block-cache.ts';

/** The verified decomposition of some consecutive blocks. */
export interface Batch {
  readonly classes: readonly Tallied[];
  /** Empty unless the maps were asked for. */
  readonly maps: readonly BlockMaps[];
  readonly before: Outline;
  readonly after: Outline;
}

/** The blocks are cut into this many batches however many threads share them, so the result is always the same. */
const MOST_BATCHES = 32;

/** Decomposes the batches of one subject, in any order. */
export class BatchSplitter {
  readonly count: number;
  readonly blocksPerBatch: number;
  private readonly subject: Pick<ModuleSubject, 'blocks'>;
  private readonly context: Context;
  private readonly keepMaps: boolean;
  private readonly splitter: StepwiseSplitter;
  private readonly category: GradedCategory;
  private blocksDone = 0;

  constructor(subject: Pick<ModuleSubject, 'blocks' | 'extendedFrom'>, context: Context, keepMaps: boolean) {
    this.blocksPerBatch = Math.max(1, Math.ceil(subject.blocks.count / MOST_BATCHES));
    this.count = Math.ceil(subject.blocks.count / this.blocksPerBatch);
    this.subject = subject;
    this.context = context;
    this.keepMaps = keepMaps;
    const descending = new DescendingSplitter(subject.blocks.ring, subject.extendedFrom, context);
    this.splitter = new StepwiseSplitter(subject.blocks, (module) => descending.split(module));
    this.category = new GradedCategory(context);
    this.countBlocks(0);
  }

  /** `afterBlock` is told what share of all blocks is done. */
  run(batch: number, afterBlock?: (share: number) => void): Batch {
    const {
      context,
      subject: { blocks },
    } = this;
    const { monitor } = context;
    const tally = (this.category.tally = new Tally());
    const { decompose } = krullSchmidt(this.category);
    const [before, after] = [emptyOutline(), emptyOutline()];
    const maps: BlockMaps[] = [];
    for (
      let index = batch * this.blocksPerBatch;
      index < Math.min(blocks.count, (batch + 1) * this.blocksPerBatch);
      index++
    ) {
      const block = monitor.during('construct', () => blocks.block(index));
      const [splitting] = decompose([new GradedPart(block)], () =>
        cachedSplitting(block, context, () => withSmallParts(this.splitter.split(index, block))),
      );
      extendOutline(before, block.relations);
      for (const { module } of splitting.parts) extendOutline(after, module.relations);
      if (this.keepMaps) maps.push(mapsOf(splitting));
      this.countBlocks(1);
      afterBlock?.(this.blocksDone / blocks.count);
    }
    return { classes: tally.classes, maps, before, after };
  }

  /** Identifies the classes of different batches: steps 6 and 7 again, so the composite maps are verified too. */
  merge(batches: readonly Batch[]): Pick<Batch, 'classes' | 'maps'> {
    const { category } = this;
    const tally = (category.tally = new Tally());
    const { decompose } = krullSchmidt(category);
    const maps = batches.flatMap((batch) => {
      const identifications = batch.classes.map(
        (each) => decompose([new GradedPart(each.module)], () => category.identity(each))[0],
      );
      // Step 6 has counted one copy of each.
      identifications.forEach(({ parts: [found] }, k) => (found.multiplicity += batch.classes[k].multiplicity - 1));
      return batch.maps.map(({ copies, to, from }) =>
        mapsOf(refine({ parts: copies, to, from }, (copy) => identifications[copy])),
      );
    });
    return { classes: tally.classes, maps };
  }

  countBlocks(done: number): void {
    this.blocksDone = Math.min(this.blocksDone + done, this.subject.blocks.count);
    this.context.monitor.countBlocks(this.blocksDone, this.subject.blocks.count);
  }
}

function mapsOf({ parts, to, from }: Splitting<Tallied>): BlockMaps {
  return { copies: parts.map((part) => part.index), to, from };
}

/** A batch as plain data, with each matrix replaced by its number. */
export interface PortableBatch extends Pick<Batch, 'before' | 'after'> {
  readonly classes: (Omit<Tallied, 'module'> & Pick<Presentation, 'degrees'> & { relations: number })[];
  readonly maps: { copies: readonly number[]; to: number; from: number }[];
  readonly matrices: PortableMatrices;
}

export function packBatch(ring: Ring, { classes, maps, before, after }: Batch): PortableBatch {
  const numbers = new Map<PolyMatrix, number>();
  const numberOf = (matrix: PolyMatrix): number => getOrCreate(numbers, matrix, () => numbers.size);
  return {
    classes: classes.map(({ module, ...rest }) => ({
      ...rest,
      degrees: module.degrees,
      relations: numberOf(module.relations),
    })),
    maps: maps.map(({ copies, to, from }) => ({ copies, to: numberOf(to), from: numberOf(from) })),
    matrices: pack(ring, [...numbers.keys()]),
    before,
    after,
  };
}

export function unpackBatch(ring: Ring, { classes, maps, matrices, before, after }: PortableBatch): Batch {
  const list = unpack(ring, matrices);
  return {
    classes: classes.map(({ degrees, relations, ...rest }) => ({
      ...rest,
      module: { ring, degrees, relations: list[relations] },
    })),
    maps: maps.map(({ copies, to, from }) => ({ copies, to: list[to], from: list[from] })),
    before,
    after,
  };
}
