import type { Verdict } from '../../algebra/piece.ts';
import { homBasis, type GeneratorMap } from '../../module/persistence/hom.ts';
import type { Quotient } from '../../module/persistence/presentation.ts';
import { spanOf } from '../../module/persistence/span.ts';
import { isZeroVector, mapVector } from '../../module/persistence/vectors.ts';
import { present } from '../../support/errors.ts';
import { getOrCreate } from '../../support/lists.ts';
import { invertMap, type Block, type Blocks } from './blocks.ts';
import { topOfMap } from './endomorphisms.ts';

/** An indecomposable block, or one of which that could not be decided. */
export interface PersistencePart {
  readonly block: Block;
  readonly verdict: Verdict;
}

/** Isomorphic parts. The first is the model for the others. */
export type PersistenceClass = PersistencePart[];

/** The parts of one module, up to isomorphism. */
export class PersistenceCatalogue {
  private readonly blocks: Blocks;
  private readonly buckets = new Map<string, PersistenceClass[]>();

  constructor(blocks: Blocks) {
    this.blocks = blocks;
  }

  get classes(): PersistenceClass[] {
    return [...this.buckets.values()].flat();
  }

  /**
   * Adds a part to its class. Its generators are changed so that, position by position, they satisfy the relations of
   * the model. The relations that it carries are then out of date.
   */
  classify(part: PersistencePart): PersistenceClass {
    const { blocks } = this;
    const bucket = getOrCreate(this.buckets, bettiKey(blocks.module, part.block), () => []);
    // The grades determine a cyclic module.
    const isCyclic = part.block.generators.length === 1;
    const known = bucket.find(([model]) => isCyclic || conform(blocks, part.block, model.block));
    if (known) known.push(part);
    else bucket.push([part]);
    return known ?? bucket[bucket.length - 1];
  }
}

function bettiKey({ grades }: Quotient, { generators, relations }: Block): string {
  let key = '';
  for (const generator of generators) key += `${grades[generator].join()};`;
  for (const { grade } of relations) key += `|${grade.join()}`;
  return key;
}

/** Gives the block the generators of the model, if the two are isomorphic. */
function conform(blocks: Blocks, block: Block, model: Block): boolean {
  const isomorphism = findIsomorphism(blocks.module, model, block);
  if (!isomorphism) return false;
  const images = model.generators.map((generator) => present(isomorphism.get(generator), 'an image'));
  blocks.rebase(new Map(block.generators.map((generator, k) => [generator, images[k]])));
  return true;
}

/**
 * An isomorphism between indecomposable blocks with generators in the same grades, if there is one.
 *
 * If they are isomorphic, the maps that are not invertible form a proper subspace, so no basis lies inside it, and
 * every surjection is invertible.
 */
function findIsomorphism(module: Quotient, source: Block, target: Block): GeneratorMap | undefined {
  const { field, submodule } = module;
  const surjection = homBasis(module, source.generators, target.generators).find((map) => {
    return spanOf(field, topOfMap(module, map).values()).rank === target.generators.length;
  });
  if (!surjection) return undefined;
  const inverse = invertMap(field, surjection, target.generators);
  const descends = target.relations.every(({ grade, vector }) => {
    const image = mapVector(field, vector, (generator) => inverse.get(generator));
    return isZeroVector(submodule.reduce(image, grade));
  });
  return descends ? surjection : undefined;
}
